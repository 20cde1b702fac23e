import js from "@eslint/js";
import globals from "globals";

const markupSinks = ["innerHTML", "outerHTML", "insertAdjacentHTML", "setHTMLUnsafe", "srcdoc"];

export default [
  { ignores: ["tests/inputs", "tests/reported", "build*/", "tests/fuzz/", "tests/golden/"] },
  js.configs.recommended,
  {
    rules: {
      eqeqeq: "error",
      "max-lines-per-function": ["error", 50],
      "no-eval": "error",
      "no-new-func": "error",
      "no-restricted-properties": [
        "error",
        ...markupSinks.map((property) => ({ property, message: "Use textContent." })),
      ],
      "no-var": "error",
      "prefer-const": "error",
    },
  },
  {
    files: ["tools/studio/{page,web}/**/*.js", "lib/preview/rom_map/assets/*.js"],
    languageOptions: { globals: globals.browser },
  },
  {
    // These run in Node, and hand some of their functions to the browser.
    files: ["tests/*/browser/*.js", "tools/studio/*.js", "tools/studio/web/bundle.js"],
    languageOptions: { globals: { ...globals.node, ...globals.browser } },
  },
];
