// The shadow root that a calculator is drawn in, by the element and by the site.

import { addStyles } from "../styles.js";
import css from "./calculator.css";

/** @param {Document | ShadowRoot} root */
export const addCalculatorStyles = (root) => addStyles(root, css);

/**
 * Gives the host a styled shadow root, and returns the element to draw in.
 * @param {HTMLElement} host
 */
export function styleShadowRoot(host) {
  const root = host.attachShadow({ mode: "open" });
  addCalculatorStyles(root);
  // A form around the widget must not take typing in it for its own, nor Enter for "submit".
  root.addEventListener("input", (event) => event.stopPropagation());
  for (const type of ["keydown", "keypress", "keyup"]) {
    root.addEventListener(type, (event) => {
      if (/** @type {KeyboardEvent} */ (event).key === "Enter") event.stopPropagation();
    });
  }
  const ruler = document.createElement("div");
  ruler.className = "ruler";
  const container = document.createElement("div");
  container.className = "shell";
  root.append(ruler, container);
  return container;
}
