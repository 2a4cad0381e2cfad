// Empties the functions of a wasm file that can do nothing for a visitor, so that wasm-opt drops
// all that only they use. Usage: node web/build/trim.js IN OUT

import { readFile, writeFile } from "node:fs/promises";
import { argv } from "node:process";
import binaryen from "binaryen";

const USELESS = [
  // A panic still stops the module. Its message would be put together and then shown nowhere.
  /^(core|std)\S*::panicking::/,
  /^(core|alloc|std)\b\S*(_fail|_failed|_fail_rt|::panic_\w+|::capacity_overflow|::handle_(alloc_)?error)$/,
  // Leptos's server functions bring streams, which nothing here opens.
  /wasm_streams/,
];

const [input, output] = argv.slice(2);
binaryen.setDebugInfo(true);
const module = binaryen.readBinary(await readFile(input));
for (let index = 0; index < module.getNumFunctions(); index++) {
  const func = module.getFunctionByIndex(index);
  const { name, body } = binaryen.getFunctionInfo(func);
  // @ts-expect-error: binaryen's declarations lack its `Function` class
  if (body && USELESS.some((pattern) => pattern.test(name)))
    binaryen.Function.setBody(func, module.unreachable());
}
await writeFile(output, module.emitBinary());
