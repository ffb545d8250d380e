// Whether the index and the screen let through all that holds in real code.
// Usage: npm run bench:filters -- [--every N] [--thorough] REPOSITORY
import { resolve } from "node:path";
import { setImmediate as nextTurn } from "node:timers/promises";
import { parseArgs } from "node:util";
import { filesOnDisk } from "../src/cli/checking/repository-on-disk.js";
import { Repository } from "../src/java/repository/repository.js";
import { libraryRules } from "../src/rulebook/library.js";
import { audit } from "../test/analysis/screen/support.js";
import { disagreement } from "../test/java/syntax/reader/support.js";
import { javaFilesIn } from "./speed/workload.js";

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { every: { type: "string", default: "1" }, thorough: { type: "boolean", default: false } },
});
if (positionals.length !== 1) throw new Error("Name the folder of one repository.");
const root = resolve(positionals[0]);
const formulas = (await libraryRules()).map(({ formula }) => formula);
const onDisk = filesOnDisk({ root, targets: [root] });
const counts = { files: 0, declined: 0, misread: 0, held: 0, lost: 0 };
let repository = new Repository(onDisk);

for (const { path, text } of javaFilesIn(root).filter((_, i) => i % Number(values.every) === 0)) {
  if (repository.size > 1000) repository = new Repository(onDisk);
  const difference = disagreement(text);
  if (difference === "declined") counts.declined++;
  else if (difference) console.log(`${path}: ${difference}`, ++counts.misread);
  const { held, lost } = await audit(text, formulas, values.thorough, repository.neighboursOf(path));
  for (const each of lost) console.log(`${path}:${each}`);
  Object.assign(counts, { files: counts.files + 1, held: counts.held + held, lost: counts.lost + lost.length });
  await nextTurn();
}
console.log(counts);
if (counts.lost + counts.misread > 0) process.exitCode = 1;
