import js from "@eslint/js";
import globals from "globals";

export default [
  js.configs.recommended,
  { files: ["src/functions.js", "test/*.js"], languageOptions: { sourceType: "script" } },
  {
    files: ["**/*.js"],
    languageOptions: {
      globals: { ...globals.browser, CustomFunctions: "readonly", Excel: "readonly", Office: "readonly" },
    },
    rules: { eqeqeq: "error", "no-var": "error", "prefer-const": "error" },
  },
];
