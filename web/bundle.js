// The JavaScript half of `cargo xtask build`: bundles the scripts, inlines the offline page and
// finishes the npm package. It runs from the project's root, once the wasm is in place.

import { copyFile, cp, readFile, rm, writeFile } from "node:fs/promises";
import { gzipSync } from "node:zlib";
import { build, transform } from "esbuild";

/** @type {import("esbuild").Plugin} */
const cssAsText = {
  name: "css-as-text",
  setup(bundler) {
    bundler.onLoad({ filter: /\.css$/ }, async ({ path }) => ({ contents: await minifiedCss(path), loader: "text" }));
  },
};

/**
 * wasm-bindgen writes its glue before the wasm is trimmed. This leaves out the imports that are
 * gone since, and lets the unused stream classes be dropped.
 * @type {import("esbuild").Plugin}
 */
const trimmedGlue = {
  name: "trimmed-glue",
  setup(bundler) {
    bundler.onLoad({ filter: /wasm.widget.widget\.js$/ }, async ({ path }) => {
      const imports = WebAssembly.Module.imports(await WebAssembly.compile(await readFile("dist/varmepris.wasm")));
      const contents = (await readFile(path, "utf8"))
        .replace(/^ {8}(__wb\w+): function[^]*?^ {8}\}.*\n/gm, (entry, name) => (imports.some((one) => one.name === name) ? entry : ""))
        .replace(/^if \(Symbol\.dispose\) IntoUnderlying.*|^const IntoUnderlying\w+Finalization[^]*?;$/gm, "");
      return { contents };
    });
  },
};

/** @param {string} path */
async function minifiedCss(path) {
  return (await transform(await readFile(path, "utf8"), { loader: "css", minify: true })).code;
}

/** @param {string} path @param {(text: string) => string} change */
async function rewrite(path, change) {
  await writeFile(path, change(await readFile(path, "utf8")));
}

/** @param {string} text @param {string} part @param {string} replacement */
function replaceOnce(text, part, replacement) {
  if (!text.includes(part)) throw new Error(`Expected to find ${part}`);
  return text.replace(part, () => replacement);
}

async function bundleScripts() {
  const shared = { outdir: "dist", bundle: true, minify: true, target: "es2022", plugins: [cssAsText, trimmedGlue] };
  const modules = { varmepris: "web/element/element.js", site: "web/site/site.js", staff: "web/staff/staff.js" };
  await build({ ...shared, entryPoints: modules, format: "esm" });
  // A page on file:// can start a classic worker, but no module. It is handed its wasm, and needs no address.
  await build({ ...shared, entryPoints: { lists: "web/lists/lists.js" }, format: "iife", define: { "import.meta.url": '""' } });
}

/** The staff's files for the offline page, in one element that a utility's own page leaves out. */
async function staffElement() {
  const pack = async (/** @type {string} */ name) => [name, gzipSync(await readFile(`dist/${name}`), { level: 9 }).toString("base64")];
  const files = await Promise.all(["staff.js", "staff.wasm", "lists.js", "lists.wasm"].map(pack));
  return `<script id="staff" type="text/plain">${JSON.stringify(Object.fromEntries(files))}</script>`;
}

async function writePages() {
  await cp("web/static", "dist", { recursive: true });
  await copyFile("index.html", "dist/index.html");
  await copyFile("docs/tariff.schema.json", "dist/tariff.schema.json");
  const css = await minifiedCss("web/site/site.css");
  await writeFile("dist/site.css", css);

  const [page, script] = await Promise.all(["index.html", "dist/site.js"].map((path) => readFile(path, "utf8")));
  const wasm = await readFile("dist/site.wasm", "base64");
  const styled = replaceOnce(page, '<link rel="stylesheet" href="site.css" />', `<style>${css}</style>`);
  const inline = `<script id="wasm" type="text/plain">${wasm}</script>\n${await staffElement()}<script type="module">${script}</script>`;
  await writeFile("dist/offline.html", replaceOnce(styled, '<script type="module" src="site.js"></script>', inline));
}

async function finishPackage() {
  const extras = { "node.js": "crates/wasm/js/node.js", "LICENSE-MIT": "LICENSE-MIT", "LICENSE-APACHE": "LICENSE-APACHE", "README.md": "docs/javascript.md" };
  for (const [name, source] of Object.entries(extras)) await copyFile(source, `dist/package/${name}`);
  for (const name of [".gitignore", "varmepris_bg.wasm.d.ts"]) await rm(`dist/package/${name}`, { force: true });
  await rewrite("dist/package/package.json", (text) => {
    const manifest = JSON.parse(text);
    const entry = { types: "./varmepris.d.ts", node: "./node.js", default: "./varmepris.js" };
    const exports = { ".": entry, "./*": "./*" };
    const files = [...manifest.files, "snippets", ...Object.keys(extras)];
    return JSON.stringify({ ...manifest, name: "varmepris", exports, files }, null, 2);
  });
  // The raw wasm exports are no part of the interface, and the only place with `any` in it.
  await rewrite("dist/package/varmepris.d.ts", (text) => {
    const rawExports = /export interface InitOutput \{[^}]*\}/.exec(text)?.[0] ?? "InitOutput's members";
    const narrowed = replaceOnce(text, rawExports, "export interface InitOutput {\n  readonly memory: WebAssembly.Memory;\n}");
    return `/// <reference lib="dom" />\n/// <reference lib="esnext.disposable" />\n${narrowed}`;
  });
}

await bundleScripts();
await writePages();
await finishPackage();
