// varmepris.bundle.js: the element, with its wasm inside.

import init, { mount } from "#widget";
import packed from "../../target/wasm/widget.wasm";
import { defineElement } from "./element.js";
import { packedEngine } from "./packed.js";

defineElement("whole", packedEngine("varmepris.bundle.js", packed, init, mount));
