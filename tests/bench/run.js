// `cargo xtask bench`. Name parts to run only those: node tests/bench/run.js engine batch

import { cpus } from "node:os";
import { cardSizes, trialSizes, widgetSizes } from "../support/size.js";
import { batch } from "./batch.js";
import { browser, loading } from "./browser.js";
import { catalogue } from "./catalogue.js";
import { engine, periods, scaling } from "./engine.js";
import { staff } from "./staff.js";

const parts = {
  size: () => [widgetSizes(), cardSizes(), trialSizes()],
  engine,
  scaling,
  periods,
  batch,
  loading,
  browser,
  catalogue,
  staff,
};
const wanted = process.argv.slice(2);

console.log(`${cpus().length} × ${cpus()[0].model}, Node ${process.version}`);
for (const [name, measure] of Object.entries(parts)) {
  if (wanted.length && !wanted.includes(name)) continue;
  console.log(`\n${name}`);
  for (const row of await measure()) console.log("  ", JSON.stringify(row));
}
