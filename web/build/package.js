// Finishes the npm package that wasm-pack has written.

import { copyFile, rm } from "node:fs/promises";
import { replaceOnce, rewrite } from "./text.js";

async function finishPackage() {
  const extras = {
    "node.js": "crates/wasm/js/node.js",
    "LICENSE-MIT": "LICENSE-MIT",
    "LICENSE-APACHE": "LICENSE-APACHE",
    "README.md": "docs/javascript.md",
  };
  for (const [name, source] of Object.entries(extras))
    await copyFile(source, `dist/package/${name}`);
  for (const name of [".gitignore", "varmepris_bg.wasm.d.ts"])
    await rm(`dist/package/${name}`, { force: true });
  await rewrite("dist/package/package.json", (text) => {
    const manifest = JSON.parse(text);
    const entry = { types: "./varmepris.d.ts", node: "./node.js", default: "./varmepris.js" };
    const exports = { ".": entry, "./*": "./*" };
    const files = [...new Set([...manifest.files, "snippets", ...Object.keys(extras)])];
    return JSON.stringify({ ...manifest, name: "varmepris", exports, files }, null, 2);
  });
  // The raw wasm exports are no part of the interface, and the only place with `any` in it.
  await rewrite("dist/package/varmepris.d.ts", (text) => {
    const rawExports =
      /export interface InitOutput \{[^}]*\}/.exec(text)?.[0] ?? "InitOutput's members";
    const narrowed = replaceOnce(
      text,
      rawExports,
      "export interface InitOutput {\n  readonly memory: WebAssembly.Memory;\n}",
    );
    return `/// <reference lib="dom" />\n/// <reference lib="esnext.disposable" />\n${narrowed}`;
  });
}

await finishPackage();
