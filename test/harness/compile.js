import { transformSync } from "@swc/core";

export const SWC_OPTIONS = { jsc: { target: "es2023", parser: { syntax: "typescript" } } };

export function compile(source, { sourceMaps = false } = {}) {
  return transformSync(source, { ...SWC_OPTIONS, swcrc: false, sourceMaps });
}
