// The bundler imports a stylesheet as its text.
declare module "*.css" {
  const text: string;
  export default text;
}

// It imports a wasm file gzipped and written as pieces of text, which `unpack` reads.
declare module "*.wasm" {
  const pieces: string[];
  export default pieces;
}

/** The name of this build, which `varmepris.wasm` also holds in a custom section. */
declare const BUILD: string;
/** The name of the build of `lists.wasm`. */
declare const LISTS_BUILD: string;
/** The digest of `varmepris.wasm`, as `fetch` takes it. */
declare const WASM_INTEGRITY: string;

interface Window {
  /** web/check defines this for the WordPress plugin. A result without `text` refuses the file. */
  varmeprisCheck(file: Blob, lang: string): Promise<{ text?: string; diagnostics: string[] }>;
}
