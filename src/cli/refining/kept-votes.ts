// False alarms that have taught nothing yet wait in the rule's folder, and are tried beside the next.

import { existsSync, readdirSync, readFileSync, rmdirSync, rmSync } from "node:fs";
import { dirname, join } from "node:path";
import { z } from "zod";
import type { PastFinding, Specimen } from "../../feedback/specimen.js";
import { writing } from "../../mine/journal.js";
import { InputError } from "../../support/input-error.js";
import { pathFrom } from "../workspace.js";

const WAITING_FOLDER = "waiting";
export const MOST_WAITING = 20;

const schema = z.object({
  format: z.literal(1),
  path: z.string().optional(),
  line: z.int().min(1),
  code: z.array(z.string()),
  // An outline is written to the folder's context under its path.
  outlines: z.array(z.object({ path: z.string().regex(/^(?!(.*\/)?\.\.\/)[^/\\][^\\]*$/), text: z.string() })),
});

/** The key of each is its file. */
export function keptVotes(ruleFolder: string): PastFinding[] {
  const folder = join(ruleFolder, WAITING_FOLDER);
  const entries = existsSync(folder) ? readdirSync(folder, { withFileTypes: true }) : [];
  const names = entries.filter((entry) => entry.isFile() && entry.name.endsWith(".json")).map(({ name }) => name);
  return names.sort().map((name) => readVote(pathFrom(".", join(folder, name))));
}

/** The path and text of the file that keeps a vote. Only what its example would hold is kept. */
export function voteFile(ruleFolder: string, specimen: Specimen, path: string | undefined): [string, string] {
  const { stem, files, line, outlines } = specimen;
  const code = (files[0]?.text ?? "").split("\n").toSpliced(line - 2, 1);
  const vote: z.infer<typeof schema> = { format: 1, path, line: line - 1, code, outlines };
  return [pathFrom(".", join(ruleFolder, WAITING_FOLDER, `${stem}.json`)), `${JSON.stringify(vote, null, 2)}\n`];
}

export function dropVote(file: string): void {
  writing(file, () => {
    rmSync(file);
    if (readdirSync(dirname(file)).length === 0) rmdirSync(dirname(file));
  });
}

function readVote(file: string): PastFinding {
  try {
    const { code, path, line, outlines } = schema.parse(JSON.parse(readFileSync(file, "utf8").trim()));
    return { key: file, text: code.join("\n"), path, line, outlines, verdict: "false alarm", isWaiting: true };
  } catch {
    throw new InputError(file, undefined, "this is not a vote as `refine` keeps one. Restore the file, or delete it.");
  }
}
