// Builds dist/bin: the launcher, `check` as a single script, and V8's compiled form of that script.
import { execFileSync } from "node:child_process";
import { chmodSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import process from "node:process";
import { build } from "esbuild";

const LAUNCHER = "dist/bin/precedent.js";
const COMMON = {
  bundle: true,
  format: "cjs",
  platform: "node",
  target: "node20",
  define: { "import.meta.url": "moduleUrl" },
};

/** Native, or large and seldom needed. */
const LOADED_APART = ["tree-sitter", "tree-sitter-java", "z3-solver", "yaml", "zod"];

/** Commander asks for this module at once, which loads the network stack, and never uses it here. */
const LAZY_CHILD_PROCESS = 'module.exports = new Proxy({}, { get: (_, name) => require("child_process")[name] });';

const onlyCheck = {
  name: "only-check",
  setup(bundle) {
    bundle.onResolve({ filter: /^node:child_process$/ }, ({ path, kind }) =>
      kind === "require-call" ? { path, namespace: "lazy" } : undefined,
    );
    bundle.onLoad({ filter: /./, namespace: "lazy" }, () => ({ contents: LAZY_CHILD_PROCESS }));
    bundle.onResolve({ filter: /^\.\/commands\// }, ({ path }) =>
      path.endsWith("/check.js") ? undefined : { external: true },
    );
  },
};

export async function buildLauncher() {
  await build({
    ...COMMON,
    entryPoints: ["src/cli/launcher.ts"],
    outfile: LAUNCHER,
    banner: { js: '"use strict";\nconst moduleUrl = require("node:url").pathToFileURL(__filename).href;' },
  });
  chmodSync(LAUNCHER, 0o755);
  writeFileSync("dist/bin/package.json", JSON.stringify({ type: "commonjs" }));

  const { metafile } = await build({
    ...COMMON,
    entryPoints: ["src/cli/main.ts"],
    outfile: "dist/bin/check.js",
    external: LOADED_APART,
    plugins: [onlyCheck],
    supported: { "dynamic-import": false },
    banner: { js: '(function (require, moduleUrl) {\n"use strict";' },
    footer: { js: "})" },
    // Names stay, for stack traces.
    minifyWhitespace: true,
    minifySyntax: true,
    lineLimit: 200,
    metafile: true,
  });
  writeFileSync("dist/bin/licences.txt", licencesOf(Object.keys(metafile.inputs)));
  writeCodeCache();
}

function licencesOf(bundledFiles) {
  const packages = new Set(bundledFiles.flatMap((path) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(path)?.[0] ?? []));
  const licenceOf = (folder) =>
    readFileSync(`${folder}/${readdirSync(folder).find((name) => /^licen[cs]e/i.test(name))}`, "utf8");
  return [...packages].map((folder) => `${folder.split("node_modules/").at(-1)}\n\n${licenceOf(folder)}`).join("\n\n");
}

/** V8 compiles a function when it is first called, so the cache is taken after a run over varied code. */
function writeCodeCache() {
  const examples = readdirSync("rules", { recursive: true }).filter((path) => path.endsWith(".before.java"));
  const warmUp = `
    const { checkScript, CODE_CACHE } = require(require("node:path").resolve(process.argv[1]));
    process.on("exit", () => {
      require("node:fs").writeFileSync(CODE_CACHE, checkScript.createCachedData());
      process.exitCode = 0;
    });`;
  const sample = examples.filter((_, i) => i % 8 === 0).map((path) => `rules/${path}`);
  execFileSync(process.execPath, ["--eval", warmUp, LAUNCHER, "check", ...sample], {
    stdio: ["ignore", "ignore", "inherit"],
  });
}
