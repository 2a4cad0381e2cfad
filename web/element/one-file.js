// varmepris.bundle.js: the element, with its wasm inside.

import packed from "../../target/wasm/widget.wasm";
import { unpack } from "../unpack.js";
import { defineElement } from "./element.js";
import { compile, requireFeatures, start } from "./engine.js";

defineElement(async () => {
  requireFeatures("WebAssembly", "DecompressionStream");
  return start(await compile(unpack(packed), "varmepris.bundle.js"));
});
