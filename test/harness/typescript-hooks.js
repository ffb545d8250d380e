// Lets Node itself import the project's TypeScript.
import { existsSync, readFileSync } from "node:fs";
import { URL } from "node:url";
import { compile } from "./compile.js";

/** Node asks the thread of these hooks about every `import()`, even a repeated one. */
const IMPORT_ONCE = "\nfunction importOnce(name) { return (importOnce[name] ??= import(name)); }";

export function resolve(specifier, context, next) {
  const isOwn = context.parentURL?.endsWith(".ts") && specifier.startsWith(".");
  const source = isOwn && new URL(specifier.replace(/\.js$/, ".ts"), context.parentURL);
  return source && existsSync(source) ? { url: source.href, shortCircuit: true } : next(specifier, context);
}

export function load(url, context, next) {
  if (!url.endsWith(".ts")) return next(url, context);
  const { code } = compile(readFileSync(new URL(url), "utf8"));
  const source = code.replaceAll('await import("', 'await importOnce("') + IMPORT_ONCE;
  return { format: "module", source, shortCircuit: true };
}
