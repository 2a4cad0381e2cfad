// The JavaScript half of building dist/. It runs from the project's root, once the wasm is in place.
// Usage: node web/build/dist.js PUBLISHED_FILE...

import { argv } from "node:process";
import { writePages } from "./pages.js";
import { bundleScripts } from "./scripts.js";

await bundleScripts();
await writePages(argv.slice(2));
