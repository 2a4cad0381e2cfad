// Empties the functions of a wasm file that can do nothing for a visitor, so that wasm-opt drops
// everything that only they use. Usage: node web/build/trim.js FILE

import { readFile, writeFile } from "node:fs/promises";
import { argv } from "node:process";
import binaryen from "binaryen";
import { reportNoEffect } from "./about.js";

/** A function is emptied if one of these matches its name. */
const USELESS = [
  // A panic still stops the module. Its message would be put together and then shown nowhere.
  /^(core|std)\S*::panicking::/,
  /^(core|alloc|std)\b\S*(_fail|_failed|_fail_rt|::panic_\w+|::capacity_overflow|::handle_(alloc_)?error)$/,
  // Only such messages print a value for debugging.
  /core\S*::fmt::Debug>::fmt$/,
  // Leptos's server functions bring streams, which nothing here opens.
  /wasm_streams/,
];

const path = argv[2];
binaryen.setDebugInfo(true);
const module = binaryen.readBinary(await readFile(path));
const unmatched = new Set(USELESS);
for (let index = 0; index < module.getNumFunctions(); index++) {
  const func = module.getFunctionByIndex(index);
  const { name, body } = binaryen.getFunctionInfo(func);
  const pattern = USELESS.find((pattern) => pattern.test(name));
  if (!body || !pattern) continue;
  // @ts-expect-error: binaryen's declarations lack its `Function` class.
  binaryen.Function.setBody(func, module.unreachable());
  unmatched.delete(pattern);
}
for (const pattern of unmatched) reportNoEffect(`No function in ${path} matches ${pattern}.`);
await writeFile(path, module.emitBinary());
