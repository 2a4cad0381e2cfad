/** Returns the visitor's date, as year-month-day. */
export function today() {
  const now = new Date();
  return `${now.getFullYear()}-${now.getMonth() + 1}-${now.getDate()}`;
}

/** A timer for midnight would be late after the computer has slept, so the date is looked at often. */
const LOOK_EVERY_MS = 5000;

/**
 * Calls `listener` each time that the visitor's date has changed, until `signal` is aborted.
 * @param {() => void} listener @param {AbortSignal} [signal]
 */
export function onNewDay(listener, signal) {
  let day = today();
  const look = () => {
    if (day === today()) return;
    day = today();
    listener();
  };
  const timer = setInterval(look, LOOK_EVERY_MS);
  signal?.addEventListener("abort", () => clearInterval(timer));
  document.addEventListener("visibilitychange", look, { signal });
}
