import { setImmediate as nextTurn } from "node:timers/promises";
import { buildGraph } from "../../graph/build/build.js";
import type { ActionNode, Graph } from "../../graph/graph.js";
import { UnreadableSource } from "../../source/errors.js";
import { parseJava } from "../../java/file.js";
import { groupBy } from "../../support/collections.js";
import { anchorsOf, findViolations } from "../../match/violations.js";
import type { Formula } from "../../rule/formula.js";
import { follows, type Theme } from "../cluster/edits.js";
import { faultOf } from "../history/extract.js";
import { readSources } from "../history/blobs.js";
import type { TreeFile } from "../history/repository.js";
import { apiOf, apisIn } from "../cluster/apis.js";

export interface Subject {
  theme: Theme;
  formula: Formula;
}

export interface FlaggedLine {
  path: string;
  line: number;
  code: string;
}

/** How today's code stands to one candidate. */
export interface CandidateCensus {
  /** The calls that the fixes were about. */
  calls: number;
  /** The calls that look as the fixes left them. */
  conforming: number;
  flagged: number;
  /** The first of those that are flagged. */
  findings: FlaggedLine[];
}

export interface SurveyResult {
  /** One for each subject. */
  censuses: CandidateCensus[];
  problems: { path: string; problem: string }[];
}

export const MAX_LISTED_FINDINGS = 10;

export function emptyCensus(): CandidateCensus {
  return { calls: 0, conforming: 0, flagged: 0, findings: [] };
}

export async function survey(input: { gitDir: string; files: TreeFile[]; subjects: Subject[] }): Promise<SurveyResult> {
  const tallies = input.subjects.map((subject) => ({ ...subject, census: emptyCensus() }));
  const problems: SurveyResult["problems"] = [];
  let index = 0;
  for await (const text of readSources(
    input.gitDir,
    input.files.map(({ blob }) => blob),
  )) {
    const { path } = input.files[index++] as TreeFile;
    try {
      if (text instanceof UnreadableSource) throw text;
      for (const method of parseJava(text).methods()) {
        if (method.syntaxErrorLine === undefined) await count(path, buildGraph(method, 0), tallies);
        else problems.push({ path: `${path}:${method.syntaxErrorLine}`, problem: "the parser rejects its syntax." });
      }
    } catch (error) {
      problems.push({ path, problem: error instanceof UnreadableSource ? error.message : faultOf(error) });
    }
    // Syntax trees are freed only when the event loop turns.
    await nextTurn();
  }
  return { censuses: tallies.map(({ census }) => census), problems };
}

async function count(
  path: string,
  graph: Graph,
  tallies: readonly (Subject & { census: CandidateCensus })[],
): Promise<void> {
  const byApi = groupBy(graph.actions, apiOf);
  const callsOf = (api: string): ActionNode[] => apisIn(api).flatMap((each) => byApi.get(each) ?? []);
  for (const { theme, formula, census } of tallies) {
    const violations = mayFire(formula, graph) ? await findViolations(formula, graph) : [];
    for (const { anchor } of violations) {
      if (census.flagged++ >= MAX_LISTED_FINDINGS) continue;
      const lineStart = anchor.start - anchor.column + 1;
      const [code = ""] = graph.method.file.text.slice(lineStart, lineStart + 200).split("\n", 1);
      census.findings.push({ path, line: anchor.line, code: code.trim() });
    }
    const calls = callsOf(theme.api);
    census.calls += calls.length;
    const conforms = (call: ActionNode): boolean =>
      follows(call, theme) && !violations.some(({ anchor }) => anchor.start === call.start);
    census.conforming += (theme.kind === "replaced" ? callsOf(theme.detail) : calls.filter(conforms)).length;
  }
}

function mayFire({ alternatives }: Formula, graph: Graph): boolean {
  return alternatives.some((alternative) => anchorsOf(alternative, graph).length > 0);
}
