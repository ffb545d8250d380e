// Installs and builds only what `precedent check` needs, for the GitHub Action. It runs before anything is installed.
//
//   node scripts/install-check.js FOLDER    installs into a new folder
//   node scripts/install-check.js --key     prints a key that changes whenever the result would
import { execSync } from "node:child_process";
import console from "node:console";
import { createHash } from "node:crypto";
import { cpSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import process from "node:process";

const SOURCES = ["package.json", "package-lock.json", "tsconfig.json", "build.js", "scripts", "src", "rules", "facts"];
/** The App's and the learner's. */
const UNNEEDED = /^(@octokit\/.*|@probot\/.*|probot|smee-client|@electric-sql\/.*|pg|pg-boss|pino|prom-client|highs)$/;

const root = resolve(import.meta.dirname, "..");

function filesIn(path) {
  if (!statSync(join(root, path)).isDirectory()) return [path];
  return readdirSync(join(root, path))
    .sort()
    .flatMap((name) => filesIn(`${path}/${name}`));
}

function cacheKey() {
  const hash = createHash("sha256");
  for (const path of SOURCES.flatMap(filesIn)) hash.update(`\0${path}\0`).update(readFileSync(join(root, path)));
  return ["precedent", process.platform, process.arch, process.version, hash.digest("hex")].join("-");
}

function install(folder) {
  mkdirSync(folder, { recursive: true });
  for (const path of SOURCES) cpSync(join(root, path), join(folder, path), { recursive: true });
  const manifest = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));
  const dependencies = Object.fromEntries(
    Object.entries(manifest.dependencies).filter(([name]) => !UNNEEDED.test(name)),
  );
  // npm takes the versions from the lock file, and leaves out what the manifest does not ask for.
  writeFileSync(
    join(folder, "package.json"),
    JSON.stringify({ ...manifest, dependencies, devDependencies: {}, bundleDependencies: [] }),
  );
  execSync("npm ci --no-audit --no-fund --loglevel=error", { cwd: folder, stdio: "inherit" });
}

const [argument] = process.argv.slice(2);
if (argument === "--key") console.log(cacheKey());
else if (argument && resolve(argument) !== root) install(argument);
else {
  console.error("Name a new folder to install into, or give --key.");
  process.exitCode = 2;
}
