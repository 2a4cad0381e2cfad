// The package in Node, whose fetch cannot read the wasm file that lies beside this one.

import { readFile } from "node:fs/promises";
import initWith from "./varmepris.js";

export * from "./varmepris.js";

/** @type {typeof initWith} */
const init = async (options) =>
  initWith(
    options ?? { module_or_path: await readFile(new URL("varmepris_bg.wasm", import.meta.url)) },
  );

export default init;
