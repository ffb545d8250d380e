import { existsSync, mkdirSync, readdirSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { stringify } from "yaml";
import { distinct, groupBy, sortedBy } from "../../support/collections.js";
import { digest } from "../../mine/digest.js";
import { draftOf, themeOf } from "../../mine/rank/draft.js";
import type { PastChange } from "../../mine/history/history.js";
import { writing } from "../../mine/journal.js";
import type { Mined } from "../../mine/mine.js";
import { diskSource } from "../../source/disk-source.js";
import { EXAMPLES_FOLDER, LEARNED_FILE, METADATA_FILE } from "../../rulebook/layout.js";
import { libraryRules } from "../../rulebook/library.js";
import { printLearned } from "../../rule/learned-file.js";

export type NamedCandidate = Mined["candidates"][number] & { id: string; message: string };

export const SOURCES_FILE = "sources.yml";
const MAX_LINKS = 3;

/**
 * Writes a folder for each candidate, in place of those of an earlier run. A folder that someone
 * has edited is theirs: it stays, and a candidate of its name takes another.
 */
export async function writeCandidates(
  out: string,
  candidates: Mined["candidates"],
): Promise<{ named: NamedCandidate[]; edited: string[] }> {
  const edited: string[] = [];
  for (const name of readdirSync(out).filter((entry) => existsSync(join(out, entry, SOURCES_FILE)))) {
    if (name.startsWith(".")) continue;
    if (await isUntouched(join(out, name))) replaceFolder(out, name, undefined);
    else edited.push(name);
  }
  // A library rule's id would make the folder an extension of that rule.
  const taken = new Set([...readdirSync(out), ...(await libraryRules()).map(({ id }) => id)]);
  const named = candidates.map((candidate) => {
    const draft = draftOf(themeOf(candidate.learned.rule.formula, candidate.theme), candidate.learned.argumentTypes);
    let { id } = draft;
    for (let n = 2; taken.has(id); n++) id = `${draft.id}-${n}`;
    taken.add(id);
    return { ...candidate, ...draft, id };
  });
  for (const candidate of named) replaceFolder(out, candidate.id, filesOf(candidate));
  return { named, edited };
}

export function commitUrl({ repository: { url }, commit }: PastChange): string | undefined {
  return url && `${url}/commit/${commit.id}`;
}

function filesOf({ id, message, fixes, learned }: NamedCandidate): Map<string, string> {
  const examples = new Map(learned.examples.map((example) => [fixes[example.fix]?.change, example]));
  const links = distinct([...examples.keys()].flatMap((change) => (change && commitUrl(change)) ?? [])).slice(
    0,
    MAX_LINKS,
  );
  const metadata = { id, message, ...(links.length > 0 && { links }) };
  const files = new Map([
    [METADATA_FILE, `# A draft from \`precedent mine\`. Say in the message what goes wrong.\n${stringify(metadata)}`],
    [LEARNED_FILE, printLearned(learned.rule)],
    ...learned.examples
      .flatMap(({ before, after }) => [before, after])
      .map(({ name, text }) => [`${EXAMPLES_FOLDER}/${name}`, text] as const),
  ]);

  const byCommit = groupBy(
    fixes.map(({ change }) => change),
    ({ commit }) => commit,
  ).values();
  const commits = sortedBy(byCommit, ([first]) => first?.commit.time ?? 0).map((changes) => {
    const { repository, commit } = changes[0] as PastChange;
    return {
      repository: repository.name,
      commit: commit.id,
      subject: commit.subject,
      fixes: changes.map((change) => ({
        path: change.path,
        method: change.places.after.signature,
        example: examples.get(change)?.before.name.replace(/\.before\.java$/, ""),
      })),
    };
  });
  const heading = "# The commits behind this rule. While `digest` fits the folder, `precedent mine` may replace it.";
  const sources = stringify({ version: 1, digest: digestOf(files), commits }, { lineWidth: 0 });
  return files.set(SOURCES_FILE, `${heading}\n${sources}`);
}

function digestOf(files: ReadonlyMap<string, string>): string {
  return `d${digest(sortedBy(files, ([path]) => path))}`;
}

async function isUntouched(folder: string): Promise<boolean> {
  const source = diskSource(folder);
  const files = new Map<string, string>();
  for (const path of await source.list(".")) {
    const bytes = await source.read(path).catch(() => undefined);
    files.set(path.slice("./".length), Buffer.from(bytes ?? []).toString());
  }
  const sources = files.get(SOURCES_FILE) ?? "";
  files.delete(SOURCES_FILE);
  return sources.includes(`\ndigest: ${digestOf(files)}\n`);
}

/** Goes by way of a hidden folder, so that an interruption never leaves half a rule. */
function replaceFolder(out: string, name: string, files: ReadonlyMap<string, string> | undefined): void {
  const [folder, draft] = [join(out, name), join(out, ".cache", "folder")];
  writing(folder, () => {
    rmSync(draft, { recursive: true, force: true });
    if (!files) {
      renameSync(folder, draft);
      rmSync(draft, { recursive: true });
      return;
    }
    for (const [path, text] of files) {
      mkdirSync(dirname(join(draft, path)), { recursive: true });
      writeFileSync(join(draft, path), text);
    }
    renameSync(draft, folder);
  });
}
