#!/usr/bin/env node
// The `precedent` command. Editors and hooks run `check` on every save, and Node takes longer to load
// modules than a check takes. So `check` runs from one file that the build has compiled already.

import { existsSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { pathToFileURL } from "node:url";
import { Script } from "node:vm";
import { packageFile } from "../java/package-files.js";

export const CODE_CACHE = packageFile("dist/bin/check.cache");

/** V8 passes over a cache that another version of it wrote. */
function runCheck(): Script {
  const filename = packageFile("dist/bin/check.js");
  const cachedData = existsSync(CODE_CACHE) ? readFileSync(CODE_CACHE) : undefined;
  const script = new Script(readFileSync(filename, "utf8"), { filename, cachedData });
  const start = script.runInThisContext() as (require: NodeJS.Require, moduleUrl: string) => void;
  start(createRequire(filename), pathToFileURL(filename).href);
  return script;
}

export const checkScript = process.argv[2] === "check" ? runCheck() : undefined;
if (!checkScript) void import(pathToFileURL(packageFile("dist/cli/main.js")).href);
