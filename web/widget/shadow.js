// The shadow root that a calculator is drawn in, by the element and by the site.

import { addStyles } from "../styles.js";
import css from "./calculator.css";

/** @param {Document | ShadowRoot} root */
export const addCalculatorStyles = (root) => addStyles(root, css);

/**
 * The page cannot see that the focus is in a field inside a shadow root, so it would take "/" for
 * its shortcut to search, or Enter for "submit". It keeps the keys that close a dialog or move the focus.
 * @param {KeyboardEvent} event
 */
function isForCalculator({ key, target, ctrlKey, metaKey }) {
  const isInField = /** @type {Element} */ (target).matches("input, select");
  const isForPage = key === "Escape" || key === "Tab" || ctrlKey || metaKey;
  return key === "Enter" || (isInField && !isForPage);
}

/**
 * Gives the host a styled shadow root, and returns the element to draw in.
 * @param {HTMLElement} host
 */
export function styleShadowRoot(host) {
  const root = host.attachShadow({ mode: "open" });
  addCalculatorStyles(root);
  // A form around the widget must not take typing in it for its own.
  root.addEventListener("input", (event) => event.stopPropagation());
  for (const type of ["keydown", "keypress", "keyup"]) {
    root.addEventListener(type, (event) => {
      if (isForCalculator(/** @type {KeyboardEvent} */ (event))) event.stopPropagation();
    });
  }
  const ruler = document.createElement("div");
  ruler.className = "ruler";
  const container = document.createElement("div");
  container.className = "shell";
  root.append(ruler, container);
  return container;
}
