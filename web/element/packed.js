// Starts a wasm file that stands inside its script.

import { unpack } from "../unpack.js";
import { compile, requireFeatures, starter } from "./engine.js";

/**
 * @param {string} name What to call the script in an error.
 * @param {string[]} packed
 * @param {Parameters<typeof starter>} glue
 */
export function packedEngine(name, packed, ...glue) {
  return async () => {
    requireFeatures("WebAssembly", "DecompressionStream");
    return starter(...glue)(await compile(unpack(packed), name));
  };
}
