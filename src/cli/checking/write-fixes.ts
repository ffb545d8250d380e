import { randomUUID } from "node:crypto";
import {
  accessSync,
  chmodSync,
  chownSync,
  constants,
  existsSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { dirname, join } from "node:path";
import { formatPatch, structuredPatch } from "diff";
import { decodeJava } from "../../source/decode.js";
import { rewritten } from "../../source/rewrite.js";
import { sum } from "../../support/collections.js";
import { InputError } from "../../support/input-error.js";
import { plural } from "../../wording/markdown.js";
import { EXIT, type ExitCode } from "../exit.js";
import { printNotices, unreadLines } from "../formats/text.js";
import { print } from "../print.js";
import type { MendedFile, Report } from "./report.js";

/** Writes the edited files. One that cannot be written is a problem, and does not stop the others. */
export function saveFixes(report: Report): Report {
  const problems = [...report.problems];
  const written = new Set<string>();
  const mended = (report.mended ?? []).filter((file) => {
    // A file can be reached through a link too.
    const target = existsSync(file.path) ? realpathSync(file.path) : file.path;
    if (written.has(target)) return false;
    written.add(target);
    const failure = write(file);
    if (failure) problems.push(new InputError(file.path, undefined, `not fixed: ${failure}`));
    return !failure;
  });
  console.error(`Made ${countEdits(mended)}.`);
  return { ...report, mended, problems };
}

/** Nothing is written, so every finding remains. */
export function printDiff(report: Report): ExitCode {
  const { mended = [], findings, notices } = report;
  if (notices.length > 0) process.stderr.write(printNotices(notices));
  for (const line of unreadLines(report)) console.error(line);
  print(mended.map(diffOf).join(""));
  console.error(`--fix would make ${countEdits(mended)}, and leave ${plural(findings.length, "finding")}.`);
  return mended.length + findings.length > 0 ? EXIT.negative : EXIT.done;
}

function countEdits(files: MendedFile[]): string {
  return `${plural(sum(files.map(({ edits }) => edits)), "edit")} in ${plural(files.length, "file")}`;
}

/** Returns why the file was left as it is, if it was. A crash leaves either the old file or the new. */
function write({ path, original, text }: MendedFile): string | undefined {
  let temporary: string | undefined;
  try {
    const target = realpathSync(path);
    const bytes = readFileSync(target);
    if (decodeJava(bytes) !== original) return "it changed while it was checked. Run the command again.";
    const edited = rewritten(bytes, text);
    if (!edited) return "the edited lines cannot be written in its encoding. Save it as UTF-8.";
    // Renaming would replace even a file that is not to be written.
    accessSync(target, constants.W_OK);
    const { mode, uid, gid } = statSync(target);
    temporary = join(dirname(target), `.precedent-${randomUUID()}.tmp`);
    writeFileSync(temporary, edited, { mode, flag: "wx", flush: true });
    const made = statSync(temporary);
    if (made.uid !== uid || made.gid !== gid) chownSync(temporary, uid, gid);
    chmodSync(temporary, mode);
    renameSync(temporary, target);
    return undefined;
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code === undefined) throw error;
    if (temporary) rmSync(temporary, { force: true });
    return `it cannot be written (${code}). Check its permissions, and those of its folder.`;
  }
}

/** A unified diff with the file's own line ends, so that `git apply` takes it. */
function diffOf({ path, original, text }: MendedFile): string {
  const bytes = readFileSync(path);
  const edited = Buffer.from(bytes.toString()).equals(bytes) && !bytes.includes(0) ? rewritten(bytes, text) : undefined;
  const [before, after] = edited ? [bytes.toString(), edited.toString()] : [original, text];
  const patch = structuredPatch(`a/${path}`, `b/${path}`, before, after, undefined, undefined, { context: 3 });
  return formatPatch(patch).replace(/^=+\n/, "");
}
