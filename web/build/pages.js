// The site's pages, and the offline page with everything inside it.

import { createHash } from "node:crypto";
import { copyFile, cp, readFile, writeFile } from "node:fs/promises";
import { gzipSync } from "node:zlib";
import { minifiedCss, replaceOnce, rewrite } from "./text.js";

/**
 * The staff's files for the offline page, in one element that a utility's own page leaves out.
 * @param {string[]} published
 */
async function staffElement(published) {
  const pack = async (/** @type {string} */ name) => [
    name,
    gzipSync(await readFile(`dist/${name}`), { level: 9 }).toString("base64"),
  ];
  const files = await Promise.all(
    ["staff.js", "staff.wasm", "lists.js", "lists.wasm", ...published].map(pack),
  );
  return `<script id="staff" type="text/plain">${JSON.stringify(Object.fromEntries(files))}</script>`;
}

/**
 * Makes a page ask for this build's copy of each file, and not a cached one of another.
 * @param {string} page @param {string[]} names @param {string[]} [followers] What the page's script loads in its turn.
 */
async function pinFiles(page, names, followers = []) {
  const contents = await Promise.all(
    [...names, ...followers].map((name) => readFile(`dist/${name}`)),
  );
  const version = createHash("sha256").update(Buffer.concat(contents)).digest("hex").slice(0, 12);
  await rewrite(`dist/${page}`, (text) =>
    names.reduce((text, name) => replaceOnce(text, `"${name}"`, `"${name}?v=${version}"`), text),
  );
}

/** @param {string[]} published The files that the editor publishes, besides the offline page itself. */
export async function writePages(published) {
  await cp("web/static", "dist", { recursive: true });
  await copyFile("index.html", "dist/index.html");
  await copyFile("docs/tariff.schema.json", "dist/tariff.schema.json");
  const css = await minifiedCss("web/site/site.css");
  await writeFile("dist/site.css", css);
  await pinFiles("index.html", ["site.js", "site.css"], ["staff.js", "lists.js"]);
  await pinFiles("iframe.html", ["iframe.js"]);

  const [page, script] = await Promise.all(
    ["index.html", "dist/site.js"].map((path) => readFile(path, "utf8")),
  );
  const wasm = await readFile("dist/site.wasm", "base64");
  const styled = replaceOnce(
    page,
    '<link rel="stylesheet" href="site.css" />',
    `<style>${css}</style>`,
  );
  const inline = `<script id="wasm" type="text/plain">${wasm}</script>\n${await staffElement(published)}<script type="module">${script}</script>`;
  await writeFile(
    "dist/offline.html",
    replaceOnce(styled, '<script type="module" src="site.js"></script>', inline),
  );
}
