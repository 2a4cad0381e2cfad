import js from "@eslint/js";
import globals from "globals";

export default [
  { ignores: ["dist", "target", "tests/fuzz"] },
  js.configs.recommended,
  { files: ["web/**", "crates/publish/**"], languageOptions: { globals: globals.browser } },
  { files: ["*.js", "web/build/**", "crates/wasm/**"], languageOptions: { globals: globals.node } },
  {
    files: ["web/element/**"],
    languageOptions: { globals: { BUILD: "readonly", WASM_INTEGRITY: "readonly" } },
  },
  { files: ["web/staff/**"], languageOptions: { globals: { LISTS_BUILD: "readonly" } } },
  // Tests run in Node and hand functions to the page.
  { files: ["tests/**"], languageOptions: { globals: { ...globals.node, ...globals.browser } } },
];
