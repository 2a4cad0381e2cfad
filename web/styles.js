// Gives a page or a shadow root a stylesheet.

/** A constructed stylesheet belongs to one document. @type {WeakMap<Document, Map<string, CSSStyleSheet>>} */
const constructed = new WeakMap();

/** @param {Document} page @param {string} css */
function stylesheet(page, css) {
  const sheets = constructed.get(page) ?? new Map();
  if (!sheets.has(css)) {
    const sheet = new (page.defaultView ?? window).CSSStyleSheet();
    sheet.replaceSync(css);
    constructed.set(page, sheets.set(css, sheet));
  }
  return sheets.get(css);
}

/**
 * Does nothing if the root has it already.
 * @param {Document | ShadowRoot} root @param {string} css
 */
export function addStyles(root, css) {
  const page = root.ownerDocument ?? /** @type {Document} */ (root);
  try {
    // First choice, since a strict Content-Security-Policy blocks a style element.
    const sheet = stylesheet(page, css);
    if (!root.adoptedStyleSheets.includes(sheet))
      root.adoptedStyleSheets = [...root.adoptedStyleSheets, sheet];
  } catch {
    // Safari before 16.4.
    if ([...root.querySelectorAll("style")].some((style) => style.textContent === css)) return;
    (root === page ? page.head : root).append(
      Object.assign(page.createElement("style"), { textContent: css }),
    );
  }
}
