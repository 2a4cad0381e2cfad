import { toBytes } from "./base85.js";

/**
 * Unpacks a wasm file that the build has put inside a script.
 * @param {string} text
 */
export function unpack(text) {
  const stream = new Response(toBytes(text)).body?.pipeThrough(new DecompressionStream("gzip"));
  return new Response(stream, { headers: { "Content-Type": "application/wasm" } });
}
