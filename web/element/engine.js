// Compiles and starts the widget's wasm, wherever it comes from.

import { today } from "../today.js";
import { addCalculatorStyles } from "../widget/shadow.js";

/**
 * A cached script may use the engine of a later build (see two-files.js), so this shape must last.
 * `tariff` and `next` are the bytes of tariff files, and `values` holds the first answers.
 * @typedef {(settings: {
 *   host: HTMLElement, container: HTMLElement, tariff: Uint8Array, next?: Uint8Array,
 *   lang: string, values: string, sections: string | null, tool?: string | null,
 * }) => { values(): string, free(): void }} Mount
 */

/** This error means that the visitor needs another browser. The webmaster can do nothing. */
export class UnfitBrowser extends Error {}

/** @param {string[]} names Globals that the browser must have. */
export function requireFeatures(...names) {
  const missing = names.find((name) => !Reflect.get(globalThis, name));
  if (missing) throw new UnfitBrowser(`This browser lacks ${missing}.`);
}

const EMPTY_MODULE = [0, 97, 115, 109, 1, 0, 0, 0];
/** This has a function type with two results and a reference, which Safari has from version 15. */
const MODERN_MODULE = [...EMPTY_MODULE, 1, 7, 1, 96, 1, 111, 2, 127, 127];

/** @param {number[]} module */
const runs = (module) =>
  WebAssembly.instantiate(Uint8Array.from(module)).then(Boolean, () => false);

/** @param {Response} response @param {string | URL} name What to call it in an error. */
export async function compile(response, name) {
  try {
    const canStream = response.headers.get("Content-Type") === "application/wasm";
    return await (canStream
      ? WebAssembly.compileStreaming(response)
      : WebAssembly.compile(await response.arrayBuffer()));
  } catch (cause) {
    if (!(await runs(EMPTY_MODULE)))
      throw new Error(
        `WebAssembly is blocked (${cause}). A Content-Security-Policy must allow 'wasm-unsafe-eval'.`,
        { cause },
      );
    if (!(await runs(MODERN_MODULE)))
      throw new UnfitBrowser(`This browser's WebAssembly is too old (${cause}).`);
    throw new Error(
      `${name} is damaged, or the server sent something else in its place (${cause}). Upload it again.`,
      { cause },
    );
  }
}

/**
 * Returns the function that starts a wasm file of the same build as its glue.
 * @param {(source: { module_or_path: WebAssembly.Module }) => Promise<unknown>} init
 * @param {(settings: object) => ReturnType<Mount>} mount
 * @returns {(module: WebAssembly.Module) => Promise<Mount>}
 */
export const starter = (init, mount) => async (module) => {
  await init({ module_or_path: module });
  return (settings) => {
    addCalculatorStyles(/** @type {ShadowRoot} */ (settings.host.shadowRoot));
    return mount({ ...settings, today: today() });
  };
};
