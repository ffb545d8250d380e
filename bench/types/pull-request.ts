// What types from other files cost in a large repository. docs/types.md reports the figures.
// Usage: npm run bench:types-cost -- [--earlier COMMAND] REPOSITORY
// COMMAND is dist/bin/precedent.js of another build, whose requests are counted too.
import { execFile, type ExecFileException } from "node:child_process";
import { join, resolve } from "node:path";
import { parseArgs } from "node:util";
import { analyzeFile } from "../../src/analysis/analyze-file.js";
import { localAnalyzer } from "../../src/analysis/analyzer.js";
import { outlineOf } from "../../src/java/syntax/outline.js";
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
const SETTINGS = "advice: on\n";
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
    !skipReason(path) &&
    /\npublic (\w+ )?class [^]*\n}\n+$/.test(base[path]) &&
    firstAnchorIn(base[path]) !== undefined,
);
const chosen = Array.from({ length: FILES }, (_, i) => candidates[Math.floor((i * candidates.length) / FILES)]);
/** The edited line is in a method with one of a rule's calls. The new method has both versions of a file compared. A changed class header has all of its methods checked. */
function headOf(mark: number, annotation = ""): Record<string, string> {
  const touched = (text: string): string => {
    const end = text.indexOf("\n", firstAnchorIn(text));
    return `${text.slice(0, end)} // ${mark}${text.slice(end)}`;
  };
  const edited = (text: string): string =>
    touched(text)
      .replace(/^package .*\n/m, "$&import java.io.InputStream;\n")
      .replace(/^public (\w+ )?class /m, `${annotation}$&`)
      .replace(/}\n+$/, `void drop(InputStream in) throws Exception {\n  in.skip(${mark});\n}\n}\n`);
  return Object.fromEntries(chosen.map((path) => [path, edited(base[path])]));
}
const lines = chosen.reduce((sum, path) => sum + base[path].split("\n").length, 0);
console.log(
  `${Object.keys(base).length} Java files, of which ${FILES} with ${lines} lines change; ${rules.length} rules`,
);

await analysisTime("an edited and a new method in each", "");
await analysisTime("also a new annotation on each class", "@Deprecated\n");
await requests();
await namedFiles();

/** The start of the code of the first member that has all that some rule is written with. */
function firstAnchorIn(text: string): number | undefined {
  const clues = index.cluesIn(text);
  const member = outlineOf(text).members.find(({ code }) => clues.rulesWithin(code).length > 0);
  return member && (member.body ?? member.code).start;
}

function report(what: string, isMet: boolean): void {
  console.log(`${what}${isMet ? "" : " (MISSES the target)"}`);
  if (!isMet) process.exitCode = 1;
}

/** Each run has new heads, as each push has, so only unchanged files come from the cache. */
async function analysisTime(what: string, annotation: string): Promise<void> {
  const [paths, unchanged] = [Object.keys(base), memorySource(base)];
  let batches: number[] = [];
  const changes = Array.from({ length: 10 }, (_, i): Change => {
    const head = headOf(i + 1, annotation);
    const read = async (path: string) => (path in head ? Buffer.from(head[path]) : unchanged.read(path));
    return {
      files: chosen.map((path) => ({ path, status: "modified", patch: patchBetween(base[path], head[path]) })),
      read: (side, path) => (side === "head" ? read(path) : unchanged.read(path)),
      surroundings: {
        list: () => Promise.resolve({ paths, isWhole: true }),
        read: (wanted) => (batches.push(wanted.length), Promise.all(wanted.map(read))),
      },
    };
  });
  const ms = await warmCpuMs(async () => {
    batches = [];
    const { findings, notices } = await reviewChange(changes.pop()!, { rules, settings }, localAnalyzer);
    if (findings.length !== FILES) throw new Error(`Expected ${FILES} findings, not ${findings.length}.`);
    if (notices.length > 0) throw new Error(notices[0].text);
  });
  const rounds = batches.filter(Boolean).join(", ") || "none";
  report(`Analysis, warm, ${what}: ${ms.toFixed(0)} ms CPU; other files by round: ${rounds}`, ms < TARGETS.ms);
}

async function requests(): Promise<void> {
  const github = await StandIn.start();
  try {
    const pull = await openPull(
      github,
      github.createRepository({ ...base, ".github/precedent.yml": SETTINGS }),
      headOf(1, "@Deprecated\n"),
    );
    const token = github.access.personalToken(github.user("maintainer"));
    const env = { PATH: process.env.PATH, NO_SMEE_SETUP: "true", GITHUB_API_URL: github.apiUrl, GITHUB_TOKEN: token };
    const count = async (command: string): Promise<number> => {
      const from = github.requests.length;
      const args = [command, "review", `example/${pull.repository.name}#${pull.number}`];
      const failure = await new Promise<ExecFileException | null>((done) =>
        execFile(process.execPath, args, { env }, done),
      );
      if (failure?.code !== 1) throw new Error(`${command} found nothing, or failed. ${failure?.message ?? ""}`);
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
