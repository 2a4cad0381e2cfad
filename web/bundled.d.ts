// The bundler imports a stylesheet as its text.
declare module "*.css" {
  const text: string;
  export default text;
}

// And a gzipped wasm file as text for `unpack`.
declare module "*.gz" {
  const text: string;
  export default text;
}

/** Names the build, as the same section of `varmepris.wasm` does. */
declare const BUILD: string;
/** That file's digest, as `fetch` takes it. */
declare const WASM_INTEGRITY: string;

interface Window {
  /** From web/check, for the WordPress plugin. Without `text`, the file is refused. */
  varmeprisCheck(file: Blob, lang: string): Promise<{ text?: string; diagnostics: string[] }>;
}
