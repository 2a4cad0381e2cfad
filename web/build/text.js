// Small changes to the text of built files.

import { readFile, writeFile } from "node:fs/promises";
import { build } from "esbuild";

/**
 * Returns a stylesheet together with those that it imports.
 * @param {string} path
 */
export async function minifiedCss(path) {
  const built = await build({ entryPoints: [path], bundle: true, minify: true, write: false });
  return built.outputFiles[0].text;
}

/** @param {string} path @param {(text: string) => string} change */
export async function rewrite(path, change) {
  await writeFile(path, change(await readFile(path, "utf8")));
}

/** @param {string} text @param {string} part @param {string} replacement */
export function replaceOnce(text, part, replacement) {
  if (!text.includes(part)) throw new Error(`Expected to find ${part}`);
  return text.replace(part, () => replacement);
}
