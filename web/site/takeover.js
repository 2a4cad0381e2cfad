// Swaps the page that came as HTML for the one that the wasm has drawn, and carries over what the
// visitor did in the meantime.

/** @typedef {HTMLInputElement | HTMLSelectElement} Control */

/** @type {Set<EventTarget | null>} */
const edited = new Set();

/** @param {HTMLElement} first A page that may have been written before a change of prices. */
function hasLaterPrices(first) {
  const lastDay = first.querySelector("[data-last-day]")?.getAttribute("data-last-day");
  return Boolean(lastDay) && new Date(`${lastDay}T24:00`) <= new Date();
}

/**
 * Makes the first page honest until it is replaced: it hides what the link does not ask for, and
 * a price that is not for the visitor's figures, or no longer today's.
 * @param {HTMLElement} first
 */
export function prepare(first) {
  const link = new URLSearchParams(location.hash.slice(1));
  link.delete("lang");
  if (["tariff", "view", "tool"].some((key) => link.has(key))) first.classList.add("elsewhere");
  if ([...link].length > 0 || hasLaterPrices(first)) first.classList.add("stale");
  first.addEventListener("beforeinput", ({ target, inputType }) => {
    const isExample = target instanceof HTMLInputElement && target.matches(".stand-in");
    if (isExample && inputType.startsWith("insert")) target.value = "";
  });
  first.addEventListener("input", ({ target }) => {
    edited.add(target);
    if (target instanceof Element) target.classList.remove("stand-in");
    first.classList.add("stale");
  });
}

/**
 * The visitor may have typed before this script came, so a control is also held against its markup.
 * @param {Control} control
 */
function isChanged(control) {
  if (edited.has(control)) return true;
  if (control instanceof HTMLSelectElement) return !control.selectedOptions[0]?.defaultSelected;
  return control.value !== control.defaultValue || control.checked !== control.defaultChecked;
}

/** @param {HTMLElement} page @param {string} selector */
function findAll(page, selector) {
  const calculator = page.querySelector("varmepris-calculator")?.shadowRoot;
  return [...page.querySelectorAll(selector), ...(calculator?.querySelectorAll(selector) ?? [])];
}

/**
 * Returns the element in the drawn page that stands for one in the first.
 * @param {Element} element @param {HTMLElement} drawn
 */
function twinOf(element, drawn) {
  const name = element.getAttribute("name");
  /** @param {Element} one */
  const words = (one) => one.textContent?.replace(/\s/g, "");
  return findAll(drawn, name ? "[name]" : "a, button, summary").find((other) =>
    name ? other.getAttribute("name") === name : words(other) === words(element),
  );
}

/** @param {Control} from @param {Element | undefined} to */
function copyAnswer(from, to) {
  if (!(to instanceof HTMLInputElement || to instanceof HTMLSelectElement)) return;
  if (from instanceof HTMLInputElement && to instanceof HTMLInputElement) to.checked = from.checked;
  to.value = from.value;
  to.dispatchEvent(new Event(to.type === "text" ? "input" : "change", { bubbles: true }));
}

/** @param {Element} from @param {Element | undefined} to */
function copyFocus(from, to) {
  if (to instanceof HTMLElement) to.focus({ preventScroll: true });
  if (from instanceof HTMLInputElement && to instanceof HTMLInputElement && to.type === "text")
    to.setSelectionRange(from.selectionStart, from.selectionEnd);
}

/** @param {HTMLElement} first @param {HTMLElement} drawn */
export function takeOver(first, drawn) {
  const focused = first.contains(document.activeElement) ? document.activeElement : null;
  first.after(drawn);
  const controls = /** @type {Control[]} */ (findAll(first, "input, select"));
  for (const control of controls.filter(isChanged)) copyAnswer(control, twinOf(control, drawn));
  for (const summary of first.querySelectorAll("[open] > summary"))
    twinOf(summary, drawn)?.parentElement?.setAttribute("open", "");
  if (focused) copyFocus(focused, twinOf(focused, drawn));
  first.remove();
}
