// Bundles src into dist. Loading a hundred modules one by one would double the start-up time.
import console from "node:console";
import { readdirSync, rmSync, writeFileSync } from "node:fs";
import process from "node:process";
import { build } from "esbuild";
import { buildLauncher } from "./scripts/build-launcher.js";

process.chdir(import.meta.dirname);
const workers = readdirSync("src", { recursive: true }).filter((path) => path.endsWith("worker.ts"));

rmSync("dist", { recursive: true, force: true });
await build({
  entryPoints: ["cli/main.ts", "rulebook/library.ts", ...workers].map((path) => `src/${path}`),
  outbase: "src",
  outdir: "dist",
  // packageFile expects every module two folders below the package's root.
  chunkNames: "chunks/[name]-[hash]",
  bundle: true,
  splitting: true,
  packages: "external",
  format: "esm",
  platform: "node",
  target: "node20",
});

const { COMPILED_LIBRARY, compileLibrary } = await import("./dist/rulebook/library.js");
try {
  // Pure ASCII is read several times as fast.
  const escaped = (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
  writeFileSync(COMPILED_LIBRARY, JSON.stringify(await compileLibrary()).replace(/[\x80-\uffff]/g, escaped));
} catch (error) {
  // Mending a rule takes `precedent learn`, which takes a build.
  if (error.name !== "InputError") throw error;
  console.warn(`The library was not compiled: ${error.message}`);
}
await buildLauncher();
