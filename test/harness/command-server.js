// Runs one `precedent` command after another, each until a process of its own would end. Its working folder has the
// pipes of test/support/run-program.ts.
import { Buffer } from "node:buffer";
import { readFileSync, readSync, writeSync } from "node:fs";
import process from "node:process";
import { setImmediate } from "node:timers";

const [folder, [node, , main]] = [process.cwd(), process.argv];
const [REQUESTS, STATUSES] = [3, 4];
let commands = 0;

process.on("beforeExit", () => {
  if (commands++ > 0) writeSync(STATUSES, `${process.exitCode ?? 0}\n`);
  if (readSync(REQUESTS, Buffer.alloc(1)) === 0) return;
  const { cwd, args } = JSON.parse(readFileSync(`${folder}/in`, "utf8"));
  process.chdir(cwd);
  process.stdout.removeAllListeners("error");
  Object.assign(process, { argv: [node, main, ...args], exitCode: undefined });
  // The timer keeps the process alive until the command has begun.
  setImmediate(() => import(`${main}?${commands}`));
});
