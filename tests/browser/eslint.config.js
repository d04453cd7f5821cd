// For all the project's JavaScript; scripts/lint runs it from the top of the checkout.

import js from "@eslint/js";
import globals from "globals";
import { oldestBrowsers } from "./compatibility/scripts.js";

export default [
  js.configs.recommended,
  {
    // Tests run in Node, and hand functions to the browser.
    ignores: ["public/**"],
    languageOptions: { globals: { ...globals.node, ...globals.browser } },
    // Playwright reads a fixture's needs from its first parameter, even when there are none.
    rules: { "no-empty-pattern": ["error", { allowObjectPatternsAsParameters: true }] },
  },
  { files: ["public/**/*.js"], ...oldestBrowsers() },
  { files: ["public/boot.js"], languageOptions: { sourceType: "script", globals: globals.browser } },
  { files: ["public/service-worker.js"], languageOptions: { sourceType: "script", globals: globals.serviceworker } },
];
