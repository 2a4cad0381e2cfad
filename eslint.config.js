import js from "@eslint/js";
import globals from "globals";

export default [
  { ignores: ["dist", "target", "tests/fuzz"] },
  js.configs.recommended,
  { files: ["web/**"], languageOptions: { globals: globals.browser } },
  { files: ["*.js", "web/bundle.js", "crates/**"], languageOptions: { globals: globals.node } },
  // Tests run in Node and hand functions to the page.
  { files: ["tests/**"], languageOptions: { globals: { ...globals.node, ...globals.browser } } },
];
