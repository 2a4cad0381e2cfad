// Bundles the scripts of dist/.

import { createHash } from "node:crypto";
import { readFile, writeFile } from "node:fs/promises";
import { build } from "esbuild";
import { toText } from "../base85.js";
import { minifiedCss } from "./text.js";

/** @type {import("esbuild").Plugin} */
const filesAsText = {
  name: "files-as-text",
  setup(bundler) {
    bundler.onLoad({ filter: /\.css$/ }, async ({ path }) => ({
      contents: await minifiedCss(path),
      loader: "text",
    }));
    bundler.onLoad({ filter: /\.gz$/ }, async ({ path }) => ({
      contents: toText(await readFile(path)),
      loader: "text",
    }));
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
      const imports = WebAssembly.Module.imports(
        await WebAssembly.compile(await readFile("dist/varmepris.wasm")),
      );
      const contents = (await readFile(path, "utf8"))
        .replace(/^ {8}(__wb\w+): function[^]*?^ {8}\}.*\n/gm, (entry, name) =>
          imports.some((one) => one.name === name) ? entry : "",
        )
        .replace(
          /^if \(Symbol\.dispose\) IntoUnderlying.*|^const IntoUnderlying\w+Finalization[^]*?;$/gm,
          "",
        );
      return { contents };
    });
  },
};

/** Names the build in a custom section of the widget's wasm, and returns what its script must know. */
async function stampWidget() {
  const digest = (/** @type {Uint8Array} */ bytes) => createHash("sha256").update(bytes).digest();
  const wasm = await readFile("dist/varmepris.wasm");
  const [section, name] = ["varmepris-build", digest(wasm).toString("hex", 0, 6)];
  const stamped = Buffer.concat([
    wasm,
    Buffer.of(0, 1 + section.length + name.length, section.length),
    Buffer.from(section + name),
  ]);
  await writeFile("dist/varmepris.wasm", stamped);
  return {
    BUILD: JSON.stringify(name),
    WASM_INTEGRITY: JSON.stringify(`sha256-${digest(stamped).toString("base64")}`),
  };
}

export async function bundleScripts() {
  const shared = {
    outdir: "dist",
    bundle: true,
    minify: true,
    target: "es2022",
    plugins: [filesAsText, trimmedGlue],
  };
  await build({
    ...shared,
    entryPoints: { site: "web/site/site.js", staff: "web/staff/staff.js" },
    format: "esm",
  });
  // Each of these is handed its wasm, so the glue needs no address of its own.
  const noAddress = { "import.meta.url": '""' };
  // A page on file:// can start a classic worker, but no module.
  await build({
    ...shared,
    entryPoints: { lists: "web/lists/lists.js" },
    format: "iife",
    define: noAddress,
  });
  await build({
    ...shared,
    entryPoints: {
      varmepris: "web/element/two-files.js",
      "varmepris.bundle": "web/element/one-file.js",
      "varmepris.check": "web/check/check.js",
    },
    define: { ...noAddress, ...(await stampWidget()) },
    // Guests on other people's pages: they run as classic scripts or as modules, and an old browser
    // or minifier can read them. Joined to other scripts, they do not make those strict.
    format: "iife",
    target: "es2020",
    banner: { js: ";(()=>{" },
    footer: { js: "})();" },
  });
}
