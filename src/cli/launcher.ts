#!/usr/bin/env node
// The `precedent` command. Editors and hooks run `check` on every save, and Node takes longer to load
// modules than a check takes. So `check` runs from scripts that the build has bundled and compiled already.

import { existsSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { pathToFileURL } from "node:url";
import { Script } from "node:vm";
import { packageFile } from "../support/package-files.js";

type Start = (require: (name: string) => unknown, module: { exports: unknown }, moduleUrl: string) => void;

/** Only a repository with settings or rules of its own needs these, so each is a script apart. */
const READERS = ["yaml", "zod"];

/** By the path of its cache, which the build writes after a run. */
export const scripts = new Map<string, Script>();
const modules = new Map<string, { exports: unknown }>();

function load(name: string): unknown {
  const loaded = modules.get(name);
  if (loaded) return loaded.exports;
  const module = { exports: {} };
  modules.set(name, module);

  const [filename, cache] = [packageFile(`dist/bin/${name}.js`), packageFile(`dist/bin/${name}.cache`)];
  // V8 passes over a cache that another version of it wrote.
  const cachedData = existsSync(cache) ? readFileSync(cache) : undefined;
  const script = new Script(readFileSync(filename, "utf8"), { filename, cachedData });
  scripts.set(cache, script);
  const requireInstalled = createRequire(filename);
  const requireAny = (other: string): unknown => (READERS.includes(other) ? load(other) : requireInstalled(other));
  (script.runInThisContext() as Start)(requireAny, module, pathToFileURL(filename).href);
  return module.exports;
}

if (process.argv[2] === "check") load("check");
else void import(pathToFileURL(packageFile("dist/cli/main.js")).href);
