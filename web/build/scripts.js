// Bundles the scripts of dist/.

import { createHash } from "node:crypto";
import { readFile, writeFile } from "node:fs/promises";
import { gzipSync } from "node:zlib";
import { build } from "esbuild";
import { toText } from "../base85.js";
import { aboutBuild } from "./about.js";
import { minifiedCss } from "./text.js";

/**
 * Returns a wasm file as gzip. For the build that ships, xtask has packed it more tightly.
 * @param {string} path
 */
async function packed(path) {
  if (aboutBuild().isQuick) return gzipSync(await readFile(path), { level: 1 });
  return readFile(path.replace(/\.wasm$/, ".gz"));
}

/**
 * The minifiers of WordPress plugins find strings with a regular expression, which gives up on a
 * longer one than this. They then take the string for code, and rewrite it.
 */
const LONGEST_STRING = 60_000;

/** @param {string} text */
function inPieces(text) {
  const pieces = [];
  for (let start = 0; start < text.length; start += LONGEST_STRING)
    pieces.push(text.slice(start, start + LONGEST_STRING));
  return pieces;
}

/**
 * Lets a script import a stylesheet or a wasm file as text, as `web/bundled.d.ts` declares.
 * @type {import("esbuild").Plugin}
 */
const filesAsText = {
  name: "files-as-text",
  setup(bundler) {
    bundler.onLoad({ filter: /\.css$/ }, async ({ path }) => ({
      contents: await minifiedCss(path),
      loader: "text",
    }));
    bundler.onLoad({ filter: /\.wasm$/ }, async ({ path }) => ({
      contents: JSON.stringify(inPieces(toText(await packed(path)))),
      loader: "json",
    }));
  },
};

/** @param {Uint8Array} bytes */
const sha256 = (bytes) => createHash("sha256").update(bytes).digest();

/**
 * Encodes a custom section of a wasm file. Each length takes one byte, so both texts are short.
 * @param {string} name @param {string} contents
 */
function customSection(name, contents) {
  const sectionId = 0;
  const size = 1 + name.length + contents.length;
  return Buffer.concat([Buffer.of(sectionId, size, name.length), Buffer.from(name + contents)]);
}

/**
 * Copies a wasm file with its build's name in it, so that a script can tell its own from another.
 * @param {string} from @param {string} to
 */
async function writeNamedWasm(from, to) {
  const wasm = await readFile(from);
  const buildName = sha256(wasm).toString("hex", 0, 6);
  const named = Buffer.concat([wasm, customSection("varmepris-build", buildName)]);
  await writeFile(to, named);
  return { buildName, named };
}

/** Writes the widget's wasm. Returns the constants for its script. */
async function writeWidgetWasm() {
  const { buildName, named } = await writeNamedWasm(
    "target/wasm/widget.wasm",
    "dist/varmepris.wasm",
  );
  return {
    BUILD: JSON.stringify(buildName),
    WASM_INTEGRITY: JSON.stringify(`sha256-${sha256(named).toString("base64")}`),
  };
}

export async function bundleScripts() {
  const shared = {
    outdir: "dist",
    bundle: true,
    minify: true,
    target: "es2022",
    plugins: [filesAsText],
  };
  const lists = await writeNamedWasm("target/wasm/lists.wasm", "dist/lists.wasm");
  await build({
    ...shared,
    entryPoints: { site: "web/site/site.js", staff: "web/staff/staff.js" },
    define: { LISTS_BUILD: JSON.stringify(lists.buildName) },
    format: "esm",
  });
  // Each of the scripts below is handed its wasm, so the glue needs no address of its own.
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
      "varmepris.price": "web/element/price-only.js",
      "varmepris.check": "web/check/check.js",
    },
    define: { ...noAddress, ...(await writeWidgetWasm()) },
    // These run on other people's pages, as classic scripts or as modules, and an old browser or
    // minifier must be able to read them. The wrapper keeps their "use strict" from reaching
    // scripts that an optimiser joins to them.
    format: "iife",
    target: "es2020",
    banner: { js: ";(()=>{" },
    footer: { js: "})();" },
  });
}
