import js from "@eslint/js";
import globals from "globals";

const NO_MARKUP = ["innerHTML", "outerHTML", "insertAdjacentHTML"].map((property) => ({
  property,
  message: "Users' text stays text: build elements instead.",
}));

export default [
  { ignores: [".venv/", "dist/", "**/.*_cache/"] },
  js.configs.recommended,
  {
    languageOptions: { globals: globals.browser },
    rules: {
      eqeqeq: "error",
      "no-eval": "error",
      "no-var": "error",
      "prefer-const": "error",
      "no-restricted-properties": ["error", ...NO_MARKUP],
    },
  },
  {
    // The rest of content/ also runs on the server's demo page, where there is no extension API.
    files: ["extension/{background,pages}/*.js", "extension/*.js", "extension/content/{loader,main}.js"],
    languageOptions: { globals: { chrome: "readonly" } },
  },
];
