// varmepris.check.js: a classic script with the check inside, for the WordPress plugin's settings page.

import init, { bytesToRead, check } from "#check";
import packed from "../../target/wasm/check.wasm";
import { today } from "../today.js";
import { unpack } from "../unpack.js";

/** @type {Promise<unknown> | undefined} */
let started;

window.varmeprisCheck = async (file, lang) => {
  started ??= init({ module_or_path: unpack(packed) });
  await started;
  const bytes = new Uint8Array(await file.slice(0, bytesToRead()).arrayBuffer());
  const verdict = check(bytes, lang, today());
  const { text, diagnostics } = verdict;
  verdict.free();
  return { text, diagnostics };
};
