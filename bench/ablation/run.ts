import { execFileSync } from "node:child_process";
import { rmSync } from "node:fs";
import { resolve } from "node:path";
import { build } from "esbuild";

// Scores the learner whole, and with each of its parts replaced.
// Usage: npm run bench:ablation -- [--marked DIR]… [--fixes TABLE.tsv --repos DIR]

/** Each variant takes the export of one module from replacements.ts instead. */
const VARIANTS: Record<string, RegExp | undefined> = {
  whole: undefined,
  "without the census": /\/census\.js$/,
  "without spoiled fixes": /\/spoil\.js$/,
  "greedy alignment": /^\.\/align\.js$/,
  "largest common subgraph": /\/preconditions\.js$/,
};

const replacements = resolve(import.meta.dirname, "replacements.ts");
const outfile = "dist/ablation/score.js";
for (const [name, filter] of Object.entries(VARIANTS)) {
  let isReplaced = !filter;
  await build({
    entryPoints: [resolve(import.meta.dirname, "score.ts")],
    outfile,
    bundle: true,
    packages: "external",
    format: "esm",
    platform: "node",
    plugins: [
      {
        name,
        setup(bundler) {
          if (!filter) return;
          bundler.onResolve({ filter }, ({ importer }) => {
            isReplaced ||= importer !== replacements;
            return importer === replacements ? undefined : { path: replacements };
          });
        },
      },
    ],
  });
  if (!isReplaced) throw new Error(`No module matches ${String(filter)}.`);
  console.log(name);
  execFileSync(process.execPath, [outfile, ...process.argv.slice(2)], { stdio: "inherit" });
}
rmSync("dist/ablation", { recursive: true, force: true });
