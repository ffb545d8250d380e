// Makes every edit in a copy of some sources, and has javac compile the edited files.
// A folder with a module-info.java is compiled as a patch of that JDK module.
// Usage: npm run bench:fixes -- [--class-path JARS] [--rules DIR] [--keep DIR] SOURCE_ROOT...
import { spawnSync } from "node:child_process";
import { cpSync, existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join, resolve } from "node:path";
import { parseArgs } from "node:util";
import { packageFile } from "../src/support/package-files.js";

const { values, positionals } = parseArgs({
  options: { "class-path": { type: "string" }, rules: { type: "string" }, keep: { type: "string" } },
  allowPositionals: true,
});
const scratch = mkdtempSync(join(tmpdir(), "precedent-fixes-"));
const run = (command: string, args: string[], cwd?: string) =>
  spawnSync(command, args, { cwd, encoding: "utf8", maxBuffer: 2 ** 30 });

function errorsIn(root: string, module: string | undefined, files: string[]): string[] {
  const list = join(scratch, "files.txt");
  writeFileSync(list, files.map((file) => JSON.stringify(join(root, file))).join("\n"));
  const paths = module
    ? ["--patch-module", `${module}=${root}`]
    : ["-sourcepath", root, "-cp", values["class-path"] ?? scratch];
  // Without the last, one error would hide those of the later phases, such as unhandled exceptions.
  const flags = ["-nowarn", "-proc:none", "-implicit:none", "-Xmaxerrs", "10000", "-XDshould-stop.ifError=FLOW"];
  const { status, stderr } = run("javac", [
    "-J-XX:TieredStopAtLevel=1",
    ...paths,
    ...flags,
    "-encoding",
    "UTF-8",
    "-d",
    mkdtempSync(join(scratch, "out-")),
    `@${list}`,
  ]);
  if (status !== 0 && status !== 1) throw new Error(`javac failed: ${stderr}`);
  return stderr.match(/^.*error: .*/gm) ?? [];
}

let [edits, errors] = [0, 0];
try {
  for (const [i, original] of positionals.map((path) => resolve(path)).entries()) {
    const copy = resolve(values.keep ?? scratch, `${i}-${basename(original)}`);
    cpSync(original, copy, { recursive: true });
    const rules = values.rules ? ["--rules", resolve(values.rules)] : [];
    const fixing = run(
      process.execPath,
      [packageFile("dist/bin/precedent.js"), "check", "--all-rules", "--fix", ...rules],
      copy,
    );
    const made = /^Made (\d+) edit/m.exec(fixing.stderr)?.[1];
    if (made === undefined || fixing.status === 2) throw new Error(`check --fix failed: ${fixing.stderr}`);
    const changed = readdirSync(original, { recursive: true, encoding: "utf8" }).filter(
      (path) => path.endsWith(".java") && !readFileSync(join(original, path)).equals(readFileSync(join(copy, path))),
    );
    const module = existsSync(join(original, "module-info.java")) ? basename(original) : undefined;
    const after = changed.length > 0 ? errorsIn(copy, module, changed) : [];
    console.log(`${original}: ${made} edits in ${changed.length} files, ${after.length} errors`);
    // An error that was there before could hide a new one, so it fails the benchmark too.
    if (after.length > 0)
      console.log([...after, `Before the edits: ${errorsIn(original, module, changed).length} errors`].join("\n"));
    edits += Number(made);
    errors += after.length;
  }
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
console.log(`${edits} edits, ${errors} compile errors`);
process.exitCode = errors > 0 ? 1 : 0;
