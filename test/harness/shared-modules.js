// Jest loads every module anew for each test file, into a sandbox where it runs slowly. The product, its solvers and
// the stand-in are instead loaded once in each process, outside the sandbox. This is the transformer for their files.
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { register, SourceMap } from "node:module";
import { pathToFileURL, URL } from "node:url";
import { compile } from "./compile.js";

register("./typescript-hooks.js", import.meta.url);

export const importShared = (path) => import(pathToFileURL(path).href);

export default {
  getCacheKey: (source, path) => createHash("sha256").update(`${path}\0${source}`).digest("hex"),

  /** Leaves a module that hands on the shared one's exports. */
  async processAsync(_source, path) {
    const names = Object.keys(await importShared(path)).filter((name) => name !== "default");
    return { code: `export const { ${names.join(", ")} } = await importShared(${JSON.stringify(path)});` };
  },
};

const sourceMaps = new Map();

/** Puts the lines of the TypeScript into the frames of shared modules. */
export function withSourceLines(stack) {
  return stack.replace(/(file:\S+\.ts):(\d+):(\d+)/g, (frame, url, line, column) => {
    if (!sourceMaps.has(url)) {
      const { map } = compile(readFileSync(new URL(url), "utf8"), { sourceMaps: true });
      sourceMaps.set(url, new SourceMap(JSON.parse(map)));
    }
    const { lineNumber, columnNumber } = sourceMaps.get(url).findOrigin(Number(line), Number(column));
    return lineNumber ? `${url}:${lineNumber}:${columnNumber}` : frame;
  });
}
