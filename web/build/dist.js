// The JavaScript half of building dist/. It runs from the project's root, once xtask has put the
// wasm files in target/wasm. Usage: node web/build/dist.js PUBLISHED_FILE...

import { copyFile } from "node:fs/promises";
import { argv } from "node:process";
import { writePages } from "./pages.js";
import { bundleScripts } from "./scripts.js";

for (const name of ["site.wasm", "staff.wasm"])
  await copyFile(`target/wasm/${name}`, `dist/${name}`);
await bundleScripts();
await writePages(argv.slice(2));
