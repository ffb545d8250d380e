import { type DefaultBranch, defaultBranch } from "../../github/branches.js";
import { commitSource } from "../../github/commit-source.js";
import { GitObjects } from "../../github/git-objects.js";
import { anchorOf, type CommentRef, commentUrl } from "../../feedback/comment-ref.js";
import { type Configuration, loadConfiguration } from "../../rulebook/configuration.js";
import type { Rule } from "../../rulebook/rule.js";
import { lessonsOf, type StoredLesson } from "../../store/commands.js";
import { type RecordedFinding, recordedFindings } from "../../store/votes.js";
import type { RepositoryJobContext } from "../job-type.js";

interface Keyed {
  /** Its comment's anchor. */
  key: string;
  url: string;
}

export type KnownFinding = RecordedFinding & CommentRef & Keyed;
export type KnownLesson = StoredLesson & Keyed;

/** A rule as the default branch has it, and all that people have said about it. */
export interface RuleState {
  id: string;
  base: DefaultBranch;
  objects: GitObjects;
  configuration: Configuration;
  /** Undefined while there is no such rule. */
  rule: Rule | undefined;
  findings: KnownFinding[];
  lessons: KnownLesson[];
}

export async function readRuleState(
  { api, database, repository }: RepositoryJobContext,
  id: string,
): Promise<RuleState> {
  const base = await defaultBranch(api, repository.id);
  const objects = new GitObjects(api, repository.id);
  const configuration = await loadConfiguration(commitSource(objects, base.tip.sha));
  const keyed = (comment: CommentRef): Keyed => ({
    key: anchorOf(comment),
    url: commentUrl(base.repositoryUrl, comment),
  });
  const findings = (await recordedFindings(database, repository.id, id)).map((each) => ({
    ...each,
    threadId: each.id,
  }));
  const lessons = await lessonsOf(database, repository.id, id);
  return {
    id,
    base,
    objects,
    configuration,
    rule: configuration.knownRules.find((rule) => rule.id === id),
    findings: findings.map((finding) => ({ ...finding, ...keyed(finding) })),
    lessons: lessons.map((lesson) => ({ ...lesson, ...keyed(lesson.command) })),
  };
}

export function among<Item extends Keyed>(items: readonly Item[], keys: readonly string[]): Item[] {
  return items.filter(({ key }) => keys.includes(key));
}
