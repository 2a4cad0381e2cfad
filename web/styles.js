// Gives a page or a shadow root a stylesheet.

/**
 * A constructed stylesheet belongs to one document, so each document has its own.
 * @type {WeakMap<Document, Map<string, CSSStyleSheet>>}
 */
const constructed = new WeakMap();

/** @param {Document} page @param {string} css */
function stylesheet(page, css) {
  const sheets = constructed.get(page) ?? new Map();
  if (!sheets.has(css)) {
    const sheet = new (page.defaultView ?? window).CSSStyleSheet();
    sheet.replaceSync(css);
    sheets.set(css, sheet);
    constructed.set(page, sheets);
  }
  return sheets.get(css);
}

/**
 * Adds the stylesheet, unless the root has it already.
 * @param {Document | ShadowRoot} root @param {string} css
 */
export function addStyles(root, css) {
  const page = root.ownerDocument ?? /** @type {Document} */ (root);
  try {
    // A constructed stylesheet is tried first, since a strict Content-Security-Policy
    // blocks a style element.
    const sheet = stylesheet(page, css);
    if (!root.adoptedStyleSheets.includes(sheet))
      root.adoptedStyleSheets = [...root.adoptedStyleSheets, sheet];
  } catch {
    // Safari before 16.4 has no constructed stylesheets.
    if ([...root.querySelectorAll("style")].some((style) => style.textContent === css)) return;
    const style = page.createElement("style");
    style.textContent = css;
    const parent = root === page ? page.head : root;
    parent.append(style);
  }
}
