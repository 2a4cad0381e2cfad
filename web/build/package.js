// Finishes the npm package that wasm-pack has written.

import { copyFile, rm } from "node:fs/promises";
import { replaceOnce, rewrite } from "./text.js";

/** Each file that is added to the package, with the file that it is a copy of. */
const EXTRAS = {
  "node.js": "crates/wasm/js/node.js",
  "LICENSE-MIT": "LICENSE-MIT",
  "LICENSE-APACHE": "LICENSE-APACHE",
  "README.md": "docs/javascript.md",
};

/** @param {string} text */
function finishManifest(text) {
  const manifest = JSON.parse(text);
  const entry = { types: "./varmepris.d.ts", node: "./node.js", default: "./varmepris.js" };
  const exports = { ".": entry, "./*": "./*" };
  const files = [...new Set([...manifest.files, "snippets", ...Object.keys(EXTRAS)])];
  return JSON.stringify({ ...manifest, name: "varmepris", exports, files }, null, 2);
}

/**
 * Hides the raw wasm exports, which are no part of the interface and have `any` in their types.
 * @param {string} text
 */
function finishDeclarations(text) {
  const rawExports = /export interface InitOutput \{[^}]*\}/.exec(text);
  if (!rawExports) throw new Error("Expected to find the interface InitOutput");
  const onlyMemory = "export interface InitOutput {\n  readonly memory: WebAssembly.Memory;\n}";
  const libraries = '/// <reference lib="dom" />\n/// <reference lib="esnext.disposable" />\n';
  return libraries + replaceOnce(text, rawExports[0], onlyMemory);
}

for (const [name, source] of Object.entries(EXTRAS)) await copyFile(source, `dist/package/${name}`);
for (const name of [".gitignore", "varmepris_bg.wasm.d.ts"])
  await rm(`dist/package/${name}`, { force: true });
await rewrite("dist/package/package.json", finishManifest);
await rewrite("dist/package/varmepris.d.ts", finishDeclarations);
