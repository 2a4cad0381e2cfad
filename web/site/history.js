// Keeps what a browser would keep of a plain page in each entry of its history, so that Back,
// Forward and reload return to the same place.

const SCROLL_RESTS_MS = 150;
const RETRY_ADDRESS_MS = 2000;

/** @type {ReturnType<typeof setTimeout> | undefined} */
let addressRetry;
/** @type {ReturnType<typeof setTimeout> | undefined} */
let scrollRest;
/**
 * This is read before the browser scrolls a page that is still too short, which would overwrite it.
 * @type {number | undefined}
 */
let scrollToRestore = history.state?.scroll;

/** @param {string} fragment */
export function setAddress(fragment) {
  clearTimeout(addressRetry);
  try {
    history.replaceState(history.state, "", fragment);
  } catch {
    // Safari limits how often a page may do this.
    addressRetry = setTimeout(setAddress, RETRY_ADDRESS_MS, fragment);
  }
}

/** @param {string} key @param {string | number} value */
export function remember(key, value) {
  try {
    history.replaceState({ ...history.state, [key]: value }, "");
  } catch {
    // It is the same limit, and the next change will be kept.
  }
}

/** @param {string} key @returns {string} */
export const recall = (key) => history.state?.[key] ?? "";

/** Scrolls to where the visitor was when they last saw this entry. Returns false for a new entry. */
export function restoreScroll() {
  const wanted = scrollToRestore;
  scrollToRestore = undefined;
  if (wanted !== undefined) scrollTo(scrollX, wanted);
  return wanted !== undefined;
}

const rememberScroll = () => scrollToRestore === undefined && remember("scroll", scrollY);

addEventListener("scroll", () => {
  clearTimeout(scrollRest);
  scrollRest = setTimeout(rememberScroll, SCROLL_RESTS_MS);
});
addEventListener("click", rememberScroll, { capture: true });
// A visitor who has moved on by themselves is not pulled back.
for (const type of ["wheel", "pointerdown", "keydown"])
  addEventListener(type, () => (scrollToRestore = undefined), { passive: true });
addEventListener("popstate", () => {
  clearTimeout(scrollRest);
  clearTimeout(addressRetry);
  scrollToRestore = history.state?.scroll;
});
