import { readFileSync } from "node:fs";
import { brotliCompressSync } from "node:zlib";

/** These are all the files that the widget loads, with the largest bundled tariff. */
const FILES = ["varmepris.wasm", "varmepris.js", "tariffs/rmu-2024.toml"];

export function widgetSizes() {
  const sizes = Object.fromEntries(
    FILES.map((name) => [name, brotliCompressSync(readFileSync(`dist/${name}`)).length]),
  );
  return { ...sizes, total: Object.values(sizes).reduce((sum, size) => sum + size) };
}
