import js from "@eslint/js";
import vue from "eslint-plugin-vue";
import { defineConfig } from "eslint/config";
import tseslint from "typescript-eslint";

export default defineConfig(
  { ignores: ["**/dist/", "**/.turbo/", "**/.vitepress/cache/"] },
  js.configs.recommended,
  tseslint.configs.strict,
  {
    rules: {
      "no-nested-ternary": "error",
      eqeqeq: ["error", "smart"],
      // Text parsers name NUL and other control characters on purpose.
      "no-control-regex": "off",
      "@typescript-eslint/no-unused-vars": ["error", { ignoreRestSiblings: true }],
    },
  },
  {
    files: ["{packages,apps,tooling}/*/src/**/*.ts"],
    ignores: ["**/*.test.ts"],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      "@typescript-eslint/no-floating-promises": "error",
      "@typescript-eslint/no-misused-promises": "error",
      "@typescript-eslint/switch-exhaustiveness-check": [
        "error",
        { considerDefaultExhaustiveForUnions: true },
      ],
    },
  },
  {
    files: ["**/*.vue"],
    extends: [vue.configs["flat/essential"]],
    languageOptions: { parserOptions: { parser: tseslint.parser } },
    rules: {
      // What users type stays text.
      "vue/no-v-html": "error",
      // The type checker knows the browser's globals.
      "no-undef": "off",
    },
  },
  // A library never prints.
  { files: ["packages/*/src/**/*.ts"], rules: { "no-console": "error" } },
);
