// Builds dist/bin: the launcher, `check` and its YAML readers as single scripts, and V8's compiled form of each.
import { execFileSync } from "node:child_process";
import { chmodSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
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
const LOADED_APART = /^(tree-sitter|tree-sitter-java|z3-solver|yaml|zod)$/;

/** Commander asks for this module at once, which loads the network stack, and never uses it here. */
const LAZY_CHILD_PROCESS = 'module.exports = new Proxy({}, { get: (_, name) => require("child_process")[name] });';

const onlyCheck = {
  name: "only-check",
  setup(bundle) {
    bundle.onResolve({ filter: LOADED_APART }, ({ kind }) => (kind === "entry-point" ? undefined : { external: true }));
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
    entryPoints: { check: "src/cli/main.ts", yaml: "yaml", zod: "zod" },
    outdir: "dist/bin",
    plugins: [onlyCheck],
    supported: { "dynamic-import": false },
    banner: { js: '(function (require, module, moduleUrl) {\n"use strict";\nconst { exports } = module;' },
    footer: { js: "})" },
    // Names stay, for stack traces.
    minifyWhitespace: true,
    minifySyntax: true,
    lineLimit: 200,
    metafile: true,
  });
  writeFileSync("dist/bin/licences.txt", licencesOf(Object.keys(metafile.inputs)));

  // V8 compiles a function when it is first called, so each cache is taken after a run that needs its script.
  const examples = readdirSync("rules", { recursive: true }).filter((path) => path.endsWith(".before.java"));
  const sample = examples.filter((_, i) => i % 8 === 0).map((path) => `rules/${path}`);
  writeCodeCaches(sample);
  writeCodeCaches(["--rules", dirname(dirname(sample[0])), sample[0]]);
}

function licencesOf(bundledFiles) {
  const packages = new Set(bundledFiles.flatMap((path) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(path)?.[0] ?? []));
  const licenceOf = (folder) =>
    readFileSync(`${folder}/${readdirSync(folder).find((name) => /^licen[cs]e/i.test(name))}`, "utf8");
  return [...packages].map((folder) => `${folder.split("node_modules/").at(-1)}\n\n${licenceOf(folder)}`).join("\n\n");
}

function writeCodeCaches(checkArguments) {
  const warmUp = `
    const { existsSync, writeFileSync } = require("node:fs");
    const { scripts } = require(require("node:path").resolve(process.argv[1]));
    process.on("exit", () => {
      for (const [cache, script] of scripts) if (!existsSync(cache)) writeFileSync(cache, script.createCachedData());
      process.exitCode = 0;
    });`;
  execFileSync(process.execPath, ["--eval", warmUp, LAUNCHER, "check", ...checkArguments], { stdio: "pipe" });
}
