// What the element and the site both need from the browser.

import css from "./calculator.css";

/** A constructed stylesheet, since a strict Content-Security-Policy blocks a style element. */
export const stylesheet = new CSSStyleSheet();
stylesheet.replaceSync(css);

/**
 * Gives the host a styled shadow root, and returns the element to draw in.
 * @param {HTMLElement} host
 */
export function styleShadowRoot(host) {
  const root = host.attachShadow({ mode: "open" });
  root.adoptedStyleSheets = [stylesheet];
  // A form around the widget must not take typing in it for its own, nor Enter for "submit".
  root.addEventListener("input", (event) => event.stopPropagation());
  for (const type of ["keydown", "keypress", "keyup"]) {
    root.addEventListener(type, (event) => {
      if (/** @type {KeyboardEvent} */ (event).key === "Enter") event.stopPropagation();
    });
  }
  const container = document.createElement("div");
  container.className = "shell";
  return root.appendChild(container);
}

/** The visitor's date, as year-month-day. */
export function today() {
  const now = new Date();
  return `${now.getFullYear()}-${now.getMonth() + 1}-${now.getDate()}`;
}
