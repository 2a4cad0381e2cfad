// Writes the pages that hold no prices yet: the iframe's, and the offline page with everything inside it.

import { createHash } from "node:crypto";
import { copyFile, cp, readFile, writeFile } from "node:fs/promises";
import { promisify } from "node:util";
import { gzip } from "node:zlib";
import { aboutBuild } from "./about.js";
import { minifiedCss, replaceOnce, rewrite } from "./text.js";

/** @param {string} name */
async function gzippedBase64(name) {
  const level = aboutBuild().isQuick ? 1 : 9;
  const gzipped = await promisify(gzip)(await readFile(`dist/${name}`), { level });
  return gzipped.toString("base64");
}

/**
 * Returns the element that holds the staff's files in the offline page. They are all in one
 * element, so that a utility's own page can leave them out.
 * @param {string[]} published
 */
async function staffElement(published) {
  const names = ["staff.js", "staff.wasm", "lists.js", "lists.wasm", ...published];
  const files = await Promise.all(names.map(async (name) => [name, await gzippedBase64(name)]));
  return `<script id="staff" type="text/plain">${JSON.stringify(Object.fromEntries(files))}</script>`;
}

/**
 * Makes a page ask for this build's copy of a file, and not a cached one of another.
 * @param {string} page @param {string} name
 */
async function pinFile(page, name) {
  const hash = createHash("sha256").update(await readFile(`dist/${name}`));
  const pinned = `"${name}?v=${hash.digest("hex").slice(0, 12)}"`;
  await rewrite(`dist/${page}`, (text) => replaceOnce(text, `"${name}"`, pinned));
}

/** @param {string} css @param {string[]} published */
async function writeOfflinePage(css, published) {
  const wasm = await readFile("dist/site.wasm", "base64");
  const scripts = [
    `<script id="wasm" type="text/plain">${wasm}</script>\n`,
    await staffElement(published),
    `<script type="module">${await readFile("dist/site.js", "utf8")}</script>`,
  ];
  const icon = await readFile("dist/icon.svg", "base64");
  let page = await readFile("web/site/offline.html", "utf8");
  page = replaceOnce(page, "icon.svg", `data:image/svg+xml;base64,${icon}`);
  page = replaceOnce(page, '<link rel="stylesheet" href="site.css" />', `<style>${css}</style>`);
  page = replaceOnce(page, '<script type="module" src="site.js"></script>', scripts.join(""));
  await writeFile("dist/offline.html", page);
}

/** @param {string[]} published The files that the editor publishes, besides the offline page. */
export async function writePages(published) {
  await cp("web/static", "dist", { recursive: true });
  await copyFile("docs/tariff.schema.json", "dist/tariff.schema.json");
  const css = await minifiedCss("web/site/site.css");
  await writeFile("dist/site.css", css);
  await pinFile("iframe.html", "iframe.js");
  await writeOfflinePage(css, published);
}
