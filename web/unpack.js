import { toBytes } from "./base85.js";

/**
 * Unpacks a wasm file that the build has put inside a script.
 * @param {string[]} pieces
 */
export function unpack(pieces) {
  const bytes = toBytes(pieces.join(""));
  const stream = new Response(bytes).body?.pipeThrough(new DecompressionStream("gzip"));
  return new Response(stream, { headers: { "Content-Type": "application/wasm" } });
}
