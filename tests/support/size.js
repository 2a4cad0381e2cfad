import { readFileSync } from "node:fs";
import { brotliCompressSync } from "node:zlib";

const LARGEST_TARIFF = "tariffs/rmu-2024.toml";

const download = (path) => brotliCompressSync(readFileSync(path)).length;

function sizesOf(...names) {
  const sizes = Object.fromEntries(names.map((name) => [name, download(`dist/${name}`)]));
  return { ...sizes, total: Object.values(sizes).reduce((sum, size) => sum + size) };
}

/** Weighs all the files that the whole widget loads. */
export const widgetSizes = () => sizesOf("varmepris.wasm", "varmepris.js", LARGEST_TARIFF);

/** Weighs all the files that a card loads. */
export const cardSizes = () => sizesOf("varmepris.price.js", LARGEST_TARIFF);

/** Weighs the programs in `crates/trial`, which differ only in whether they name a section. */
export const trialSizes = () =>
  Object.fromEntries(
    ["price-only", "every-section"].map((name) => [
      name,
      download(`target/wasm32-unknown-unknown/small/${name}.wasm`),
    ]),
  );
