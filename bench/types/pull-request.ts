// What types from other files cost in a large repository. docs/types.md reports the figures.
// Usage: npm run bench:types-cost -- [--earlier COMMAND] REPOSITORY
// COMMAND is dist/bin/precedent.js of another build, whose requests are counted too.
import { execFile } from "node:child_process";
import { join, resolve } from "node:path";
import { parseArgs } from "node:util";
import { analyzeFile } from "../../src/analysis/analyze-file.js";
import { localAnalyzer } from "../../src/analysis/analyzer.js";
import { filesOnDisk } from "../../src/cli/checking/repository-on-disk.js";
import { Repository } from "../../src/java/repository/repository.js";
import { RuleIndex } from "../../src/match/rule-index.js";
import type { Change } from "../../src/review/change.js";
import { reviewChange } from "../../src/review/review-change.js";
import { loadConfiguration } from "../../src/rulebook/configuration.js";
import { libraryRules } from "../../src/rulebook/library.js";
import { pathFilter } from "../../src/rulebook/skipped.js";
import { memorySource } from "../../src/source/file-source.js";
import { packageFile } from "../../src/support/package-files.js";
import { patchBetween } from "../../test/review/support.js";
import { openPull } from "../../test/stand-in/actions.js";
import { StandIn } from "../../test/stand-in/stand-in.js";
import { check } from "../speed/command.js";
import { median, sideBySide, warmCpuMs } from "../speed/measure.js";
import { javaFilesIn } from "../speed/workload.js";

const FILES = 20;
const TARGETS = { ms: 500, moreRequests: 5 };
const COMMAND = packageFile("dist/bin/precedent.js");

const { values, positionals } = parseArgs({ allowPositionals: true, options: { earlier: { type: "string" } } });
if (positionals.length !== 1) throw new Error("Name the folder of one repository.");
const root = resolve(positionals[0]);
const base = Object.fromEntries(javaFilesIn(root).map(({ path, text }) => [path, text]));
const { settings } = await loadConfiguration(memorySource({}));
const rules = await libraryRules();
const [index, skipReason] = [new RuleIndex(rules), pathFilter(settings)];
const candidates = Object.keys(base).filter(
  (path) =>
    !skipReason(path) && /\npublic (\w+ )?class [^]*\n}\n+$/.test(base[path]) && index.rulesFor(base[path]).length > 0,
);
const chosen = Array.from({ length: FILES }, (_, i) => candidates[Math.floor((i * candidates.length) / FILES)]);
// The new import has every method of the file checked, and the new method has both versions compared.
const edited = (text: string): string =>
  text
    .replace(/^package .*\n/m, "$&import java.io.InputStream;\n")
    .replace(/}\n+$/, "void drop(InputStream in) throws Exception {\n  in.skip(8);\n}\n}\n");
const head = Object.fromEntries(chosen.map((path) => [path, edited(base[path])]));
const lines = chosen.reduce((sum, path) => sum + base[path].split("\n").length, 0);
console.log(
  `${Object.keys(base).length} Java files, of which ${FILES} with ${lines} lines change; ${rules.length} rules`,
);

await analysisTime();
await requests();
await namedFiles();

function report(what: string, isMet: boolean): void {
  console.log(`${what}${isMet ? "" : " (MISSES the target)"}`);
  if (!isMet) process.exitCode = 1;
}

async function analysisTime(): Promise<void> {
  const sources = { base: memorySource(base), head: memorySource({ ...base, ...head }) };
  let batches: number[] = [];
  const change: Change = {
    files: chosen.map((path) => ({ path, status: "modified", patch: patchBetween(base[path], head[path]) })),
    read: (side, path) => sources[side].read(path),
    surroundings: {
      list: () => Promise.resolve({ paths: Object.keys(base), isWhole: true }),
      read: (paths) => (batches.push(paths.length), Promise.all(paths.map((path) => sources.head.read(path)))),
    },
  };
  const ms = await warmCpuMs(async () => {
    batches = [];
    const { findings, notices } = await reviewChange(change, { rules, settings }, localAnalyzer);
    if (findings.length !== FILES) throw new Error(`Expected ${FILES} findings, not ${findings.length}.`);
    if (notices.length > 0) throw new Error(notices[0].text);
  });
  report(
    `Analysis, warm: ${ms.toFixed(0)} ms CPU; other files by round: ${batches.filter(Boolean).join(", ")}`,
    ms < TARGETS.ms,
  );
}

async function requests(): Promise<void> {
  const github = await StandIn.start();
  try {
    const pull = await openPull(github, github.createRepository(base), head);
    const token = github.access.personalToken(github.user("maintainer"));
    const env = { PATH: process.env.PATH, NO_SMEE_SETUP: "true", GITHUB_API_URL: github.apiUrl, GITHUB_TOKEN: token };
    const count = async (command: string): Promise<number> => {
      const from = github.requests.length;
      const args = [command, "review", `example/${pull.repository.name}#${pull.number}`];
      const status = await new Promise((done) =>
        execFile(process.execPath, args, { env }, (error) => done(error?.code)),
      );
      if (status !== 1) throw new Error(`${command} found nothing, or failed.`);
      return github.requests.length - from;
    };
    const [now, earlier] = [await count(COMMAND), values.earlier && (await count(resolve(values.earlier)))];
    report(
      `Requests, with nothing cached: ${now}${earlier ? `, against ${earlier}` : ""}`,
      !earlier || now <= earlier + TARGETS.moreRequests,
    );
  } finally {
    await github.close();
  }
}

async function namedFiles(): Promise<void> {
  const parsed: number[] = [];
  for (const path of chosen) {
    const repository = new Repository(filesOnDisk({ root, targets: [root] }));
    await analyzeFile(
      { text: base[path], rules },
      { neighbours: repository.neighboursOf(path), takeMissing: () => [] },
    );
    parsed.push(repository.size);
  }
  const most = Math.max(...parsed);
  const [{ cpuMs }] = await sideBySide(5, () => check(join(root, chosen[parsed.indexOf(most)])));
  console.log(
    `One named file parses ${median(parsed)} others in the median, and at most ${most}, in ${cpuMs.toFixed(0)} ms CPU`,
  );
}
