// Which engines the page's scripts have brought. A page may have both the card's script and a whole
// one, in either order, and only the first of them defines the element.

/** @typedef {(tariffUrl: string | null) => Promise<import("./engine.js").Mount>} LoadEngine */
/** @typedef {"whole" | "card"} EngineKind */

const ENGINES = Symbol.for("varmepris.engines");
/** @type {EventTarget & Partial<Record<EngineKind, LoadEngine>>} */
const engines = Reflect.get(globalThis, ENGINES) ?? new EventTarget();
Reflect.set(globalThis, ENGINES, engines);

/**
 * Offers an engine to every element on the page. It is loaded once, but after a failure the next
 * element tries again.
 * @param {EngineKind} kind @param {LoadEngine} load
 */
export function offerEngine(kind, load) {
  /** @type {ReturnType<LoadEngine> | undefined} */
  let loading;
  engines[kind] ??= (tariffUrl) =>
    (loading ??= load(tariffUrl).catch((cause) => {
      loading = undefined;
      throw cause;
    }));
  engines.dispatchEvent(new Event("offer"));
}

/**
 * Calls `listener` each time that a script offers an engine, until `signal` is aborted.
 * @param {() => void} listener @param {AbortSignal} signal
 */
export const onOffer = (listener, signal) =>
  engines.addEventListener("offer", listener, { signal });

/**
 * Returns the loader of an engine that can show the tool, if the page has one.
 * @param {string | null} tool
 */
export const engineFor = (tool) =>
  engines.whole ?? (tool?.trim() === "price" ? engines.card : undefined);
