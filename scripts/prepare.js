// npm runs this after installing in a clone, and before it packs one for `npm install git+URL`.
//
// With --global, npm means to install the clone's dependencies first, but passes that flag on: it installs none, and
// puts a link to its temporary clone where the package belongs (npm/cli#8440 and #3692). This script undoes both.
// `bundleDependencies` makes npm wait for it before unpacking anything else there, and ships the locked versions.
// It leaves out esbuild, whose binary is for one platform.
import { execFileSync } from "node:child_process";
import { existsSync, lstatSync, mkdirSync, realpathSync, unlinkSync } from "node:fs";
import { basename, join } from "node:path";
import process from "node:process";

const { npm_config_global, npm_config_location, npm_execpath, npm_package_name, _PACOTE_NO_PREPARE_ } = process.env;
const isGlobal = npm_config_global === "true" || npm_config_location === "global";

function npm(...args) {
  return execFileSync(process.execPath, [npm_execpath, ...args], { encoding: "utf8" }).trim();
}

function removeLinkToTemporaryClone() {
  const clone = realpathSync(".");
  if (!basename(clone).startsWith("git-clone")) return;
  const place = join(npm("root", "--global"), npm_package_name);
  if (!existsSync(place) || !lstatSync(place).isSymbolicLink() || realpathSync(place) !== clone) return;
  unlinkSync(place);
  mkdirSync(place);
}

if (!isGlobal) {
  await import("../build.js");
} else if (!_PACOTE_NO_PREPARE_) {
  // That variable marks the misdirected install, after which npm runs this script again.
  removeLinkToTemporaryClone();
  if (existsSync("node_modules/esbuild")) await import("../build.js");
  else npm("ci", "--omit=dev", "--global=false", "--location=project", "--no-audit", "--no-fund");
}
