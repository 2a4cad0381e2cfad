import { readFileSync } from "node:fs";
import { brotliCompressSync } from "node:zlib";

/** These are all the files that the widget loads, with the largest bundled tariff. */
const FILES = ["varmepris.wasm", "varmepris.js", "tariffs/rmu-2024.toml"];

const download = (path) => brotliCompressSync(readFileSync(path)).length;

export function widgetSizes() {
  const sizes = Object.fromEntries(FILES.map((name) => [name, download(`dist/${name}`)]));
  return { ...sizes, total: Object.values(sizes).reduce((sum, size) => sum + size) };
}

/** Weighs the programs in `crates/trial`, which differ only in whether they name a section. */
export const trialSizes = () =>
  Object.fromEntries(
    ["price-only", "every-section"].map((name) => [
      name,
      download(`target/wasm32-unknown-unknown/small/${name}.wasm`),
    ]),
  );
