import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { readDatabase } from "../src/store/open.js";
import { groupBy } from "../src/support/collections.js";
import { openPull } from "../test/stand-in/actions.js";
import { StandIn } from "../test/stand-in/stand-in.js";
import { AppProcess } from "../test/support/app-process.js";
import { emptyStore, POSTGRES_URL } from "../test/support/databases.js";
import { careful, careless, javaClass } from "../test/support/java-samples.js";

// What the App costs: memory, CPU, requests and storage for pull requests of 20 files. It reads /proc, so it needs Linux.

const PULLS = 60;
const WARM_UP_PULLS = 10;
const FILES = 20;
/** Of the changed files, so many hold a name that a rule looks for, and so many of those get a finding. */
const FILES_WITH_NAMES = 5;
const FINDINGS = 2;
const METHODS_PER_FILE = 80;
const TICKS_PER_SECOND = 100;

const plainMethod = (name: string) =>
  `  int ${name}(int[] values) {\n    int sum = 0;\n    for (int value : values) sum += value * 31;\n    return sum;\n  }\n`;

function files(pull: number, isChanged: boolean): Record<string, string> {
  const entries = Array.from({ length: FILES }, (_, file) => {
    const methods = Array.from({ length: METHODS_PER_FILE }, (_, method) => plainMethod(`sum${pull}x${method}`));
    const added = file < FINDINGS ? careless : file < FILES_WITH_NAMES ? careful : plainMethod;
    return [`src/C${file}.java`, javaClass(`C${file}`, ...methods, isChanged ? added(`added${file}`) : "")];
  });
  return Object.fromEntries(entries);
}

/** Of the App and its analysis processes together. */
function usage(app: AppProcess): { megabytes: number; cpuSeconds: number } {
  const children = execFileSync("ps", ["-A", "-o", "ppid=,pid="], { encoding: "utf8" }).matchAll(/(\d+) +(\d+)/g);
  const pids = [
    app.child.pid,
    ...[...children].filter(([, parent]) => Number(parent) === app.child.pid).map(([, , pid]) => pid),
  ];
  const total = { megabytes: 0, cpuSeconds: 0 };
  for (const pid of pids) {
    const [user, system] = readFileSync(`/proc/${pid}/stat`, "utf8").split(") ")[1].split(" ").slice(11, 13);
    total.cpuSeconds += (Number(user) + Number(system)) / TICKS_PER_SECOND;
    total.megabytes += Number(/VmRSS:\s+(\d+)/.exec(readFileSync(`/proc/${pid}/status`, "utf8"))![1]) / 1024;
  }
  return total;
}

async function usageAfterIdling(app: AppProcess, seconds: number) {
  await app.idle(600);
  await sleep(seconds * 1000);
  return usage(app);
}

const [github, store] = [await StandIn.start(), await emptyStore()];
// Polls for votes would count as requests of the reviews.
const app = await AppProcess.start(github, { ...store.environment, PRECEDENT_POLL_SECONDS: "3600" });
const storedBytes = async () => {
  const query =
    "SELECT sum(pg_total_relation_size(oid))::float8 AS bytes FROM pg_class WHERE relkind = 'r' AND relnamespace = 'public'::regnamespace";
  return (await readDatabase(store.location, (sql) => sql.query<{ bytes: number }>(query)))[0].bytes;
};
async function review(count: number): Promise<void> {
  for (let done = 0; done < count; done++) {
    const id = github.repositories.length;
    await openPull(github, github.createRepository(files(id, false)), files(id, true));
  }
  await app.idle(600);
}

try {
  const fresh = await usageAfterIdling(app, 20);
  await review(WARM_UP_PULLS);
  const before = { ...usage(app), requests: github.requests.length, bytes: await storedBytes() };
  await review(PULLS);
  const busy = usage(app);
  const requests = github.requests.slice(before.requests);
  const reads = requests.filter(({ route }) => /blobs|contents/.test(route)).length;
  const comments = github.repositories.flatMap(({ pulls }) => pulls[0].comments).length;
  if (comments !== (WARM_UP_PULLS + PULLS) * FINDINGS) throw new Error(`There are ${comments} comments`);

  console.log(`${PULLS} pull requests of ${FILES} files, on ${POSTGRES_URL ? "PostgreSQL" : "the embedded database"}:`);
  console.table({
    "MB at rest, after starting": Math.round(fresh.megabytes),
    "MB at the end of the reviews": Math.round(busy.megabytes),
    "CPU ms per review": Math.round(((busy.cpuSeconds - before.cpuSeconds) * 1000) / PULLS),
    "files read per review": reads / PULLS,
    "other requests per review": (requests.length - reads) / PULLS,
    "bytes stored per comment": Math.round(((await storedBytes()) - before.bytes) / (PULLS * FINDINGS)),
  });
  console.table(
    Object.fromEntries(
      [...groupBy(requests, ({ route }) => route)].map(([route, { length }]) => [route, length / PULLS]),
    ),
  );
  console.log(`Five idle minutes later: ${Math.round((await usageAfterIdling(app, 310)).megabytes)} MB.`);
} finally {
  await app.stop();
  await store.remove();
  await github.close();
}
