// Writes the site's pages, and the offline page with everything inside it.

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
 * Makes a page ask for this build's copy of each file, and not a cached one of another.
 * @param {string} page
 * @param {string[]} names The files that the page names.
 * @param {string[]} [followers] The files that the page's script loads in its turn.
 */
async function pinFiles(page, names, followers = []) {
  const hash = createHash("sha256");
  for (const name of [...names, ...followers]) hash.update(await readFile(`dist/${name}`));
  const version = hash.digest("hex").slice(0, 12);
  for (const name of names)
    await rewrite(`dist/${page}`, (text) =>
      replaceOnce(text, `"${name}"`, `"${name}?v=${version}"`),
    );
}

/** @param {string} css @param {string[]} published */
async function writeOfflinePage(css, published) {
  const wasm = await readFile("dist/site.wasm", "base64");
  const scripts = [
    `<script id="wasm" type="text/plain">${wasm}</script>\n`,
    await staffElement(published),
    `<script type="module">${await readFile("dist/site.js", "utf8")}</script>`,
  ];
  let page = await readFile("index.html", "utf8");
  page = replaceOnce(page, '<link rel="stylesheet" href="site.css" />', `<style>${css}</style>`);
  page = replaceOnce(page, '<script type="module" src="site.js"></script>', scripts.join(""));
  await writeFile("dist/offline.html", page);
}

/** @param {string[]} published The files that the editor publishes, besides the offline page. */
export async function writePages(published) {
  await cp("web/static", "dist", { recursive: true });
  await copyFile("index.html", "dist/index.html");
  await copyFile("docs/tariff.schema.json", "dist/tariff.schema.json");
  const css = await minifiedCss("web/site/site.css");
  await writeFile("dist/site.css", css);
  await pinFiles("index.html", ["site.js", "site.css"], ["staff.js", "lists.js"]);
  await pinFiles("iframe.html", ["iframe.js"]);
  await writeOfflinePage(css, published);
}
