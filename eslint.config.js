import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import tseslint from "typescript-eslint";

/** A folder of src may import only from the folders before it. */
const LAYERS = [
  "support",
  "source",
  "java",
  "graph",
  "rule",
  "match",
  "edit",
  "learn",
  "survey",
  "mine",
  "rulebook",
  "analysis",
  "review",
  "feedback",
  "wording",
  "store",
  "github",
  "app",
  "cli",
];

function layerRule(layer, position) {
  const later = LAYERS.slice(position + 1).join("|");
  const message = `${layer} may import only from the layers before it: see docs/architecture.md.`;
  return {
    files: [`src/${layer}/**`],
    rules: {
      "no-restricted-imports": ["error", { patterns: [{ regex: `^(\\.\\./)+(${later})/`, message }] }],
      "no-restricted-syntax": [
        "error",
        { selector: `ImportExpression[source.value=/^(\\.\\.\\u002F)+(${later})\\u002F/]`, message },
      ],
    },
  };
}

export default defineConfig(
  { ignores: ["dist", "coverage"] },
  js.configs.recommended,
  tseslint.configs.recommended,
  {
    files: ["src/**/*.ts"],
    extends: [tseslint.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      "@typescript-eslint/restrict-template-expressions": ["error", { allowNumber: true }],
      "@typescript-eslint/switch-exhaustiveness-check": ["error", { considerDefaultExhaustiveForUnions: true }],
    },
  },
  { files: ["test/**"], rules: { "@typescript-eslint/no-explicit-any": "off" } },
  LAYERS.slice(0, -1).map(layerRule),
);
