// varmepris.price.js: the element for `tool="price"` alone, with its wasm inside.

import init, { mount } from "#card";
import packed from "../../target/wasm/card.wasm";
import { defineElement } from "./element.js";
import { packedEngine } from "./packed.js";

defineElement("card", packedEngine("varmepris.price.js", packed, init, mount));
