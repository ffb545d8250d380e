// Builds dist/bin: the launcher, `check` and its YAML readers as single scripts, and V8's compiled form of each.
import { execFileSync } from "node:child_process";
import { chmodSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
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

const SAMPLE_SETTINGS = '# Settings\nrules: {}\nadvice: on\nignore:\n  - "**/legacy/"\nmax-comments: 10\n';

/** Native, or large and seldom needed. */
const LOADED_APART = /^(tree-sitter|tree-sitter-java|z3-solver|yaml)$/;

/** This module loads the network stack, and most checks start no process. */
const LAZY_CHILD_PROCESS = ["execFile", "fork", "spawn", "spawnSync"]
  .map((name) => `export const ${name} = (...args) => require("child_process").${name}(...args);`)
  .join("\n");

const onlyCheck = {
  name: "only-check",
  setup(bundle) {
    bundle.onResolve({ filter: LOADED_APART }, () => ({ external: true }));
    bundle.onResolve({ filter: /\/support\/zod\.js$/ }, () => ({ path: "zod", external: true }));
    bundle.onResolve({ filter: /^zod$/ }, () => ({
      errors: [{ text: "This would slow every start of `check`. Import src/support/zod.ts instead." }],
    }));
    bundle.onResolve({ filter: /^node:child_process$/ }, ({ path }) => ({ path, namespace: "lazy" }));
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

  const inputs = [
    ...(await buildScript("check", { entryPoints: ["src/cli/main.ts"], plugins: [onlyCheck] })),
    ...(await buildScript("yaml", { entryPoints: ["yaml"] })),
    ...(await buildScript("zod", { entryPoints: ["src/support/zod.ts"] })),
  ];
  writeFileSync("dist/bin/licences.txt", licencesOf(inputs));
  writeCodeCaches();
}

/** Returns the files that went into it. */
async function buildScript(name, options) {
  const { metafile } = await build({
    ...COMMON,
    ...options,
    outfile: `dist/bin/${name}.js`,
    supported: { "dynamic-import": false },
    banner: { js: '(function (require, module, moduleUrl) {\n"use strict";\nconst { exports } = module;' },
    footer: { js: "})" },
    // Names stay, for stack traces.
    minifyWhitespace: true,
    minifySyntax: true,
    lineLimit: 200,
    metafile: true,
  });
  return Object.keys(metafile.inputs);
}

function licencesOf(bundledFiles) {
  const packages = new Set(bundledFiles.flatMap((path) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(path)?.[0] ?? []));
  const licenceOf = (folder) =>
    readFileSync(`${folder}/${readdirSync(folder).find((name) => /^licen[cs]e/i.test(name))}`, "utf8");
  return [...packages].map((folder) => `${folder.split("node_modules/").at(-1)}\n\n${licenceOf(folder)}`).join("\n\n");
}

/** V8 compiles a function when it is first called, so the caches are taken after a run with settings and a rule. */
function writeCodeCaches() {
  const examples = readdirSync("rules", { recursive: true }).filter((path) => path.endsWith(".before.java"));
  const sample = examples.filter((_, i) => i % 8 === 0).map((path) => `rules/${path}`);
  const warmUp = `
    const { writeFileSync } = require("node:fs");
    const { scripts } = require(require("node:path").resolve(process.argv[1]));
    process.on("exit", () => {
      for (const [cache, script] of scripts) writeFileSync(cache, script.createCachedData());
      process.exitCode = 0;
    });`;
  const repository = mkdtempSync(join(tmpdir(), "precedent-build-"));
  try {
    mkdirSync(join(repository, ".github"));
    writeFileSync(join(repository, ".github/precedent.yml"), SAMPLE_SETTINGS);
    const check = ["check", repository, ...sample, "--rules", dirname(dirname(sample[0]))];
    execFileSync(process.execPath, ["--eval", warmUp, LAUNCHER, ...check], { stdio: "pipe" });
  } finally {
    rmSync(repository, { recursive: true });
  }
}
