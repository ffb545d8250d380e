// What GitHub kept a review from doing, for the check's summary and the terminal. Plain text.

import { plural } from "./markdown.js";

const clause = (reason: string): string => reason.replace(/\.+$/, "");

export function diffFailedNote(reason: string): string {
  return `The changed files were found by comparing the two commits, since they could not be listed: ${clause(reason)}.`;
}

export function diffCutNote(listed: number, more: number): string {
  return `GitHub lists only the first ${listed} files of a pull request. Comparing the two commits found ${plural(more, "more file")}.`;
}

export function restUnlistedNote(listed: number, reason: string): string {
  return `GitHub lists only the first ${listed} files of a pull request, and the others could not be found, so they were not reviewed: ${clause(reason)}.`;
}

export function configurationUnfetchedNote(reason: string): string {
  return `The settings and rules that this change touches could not be fetched, so a mistake in them may be missed: ${clause(reason)}.`;
}

export function baseUnfetchedNote(files: number, reason: string): string {
  return `The earlier version of ${plural(files, "file")} could not be fetched, so a finding there may be older than this change: ${clause(reason)}.`;
}

export function surroundingsUnfetchedNote(reason: string): string {
  return `The types that other files declare could not all be fetched, so a finding may be missing or wrong: ${clause(reason)}.`;
}

export function unpostedNote(comments: number, reason: string): string {
  return `${plural(comments, "comment")} could not be posted: ${clause(reason)}.`;
}

export function threadsNote(reason: string, isRetried: boolean): string {
  const remedy = isRetried ? "Precedent tries again." : "That takes write permission on contents.";
  return `Threads could not be resolved or reopened: ${clause(reason)}. ${remedy}`;
}
