import { dirname, resolve } from "node:path";
import { outlinesFor, type PastFinding } from "../../feedback/specimen.js";
import { buildGraph } from "../../graph/build/build.js";
import { lineOf } from "../../graph/graph.js";
import { parseJava } from "../../java/file.js";
import { neighboursIn } from "../../java/repository/repository.js";
import { actionsLabelled } from "../../match/search.js";
import { findViolations } from "../../match/violations.js";
import { anchorLabels } from "../../rule/formula.js";
import type { Rule } from "../../rulebook/rule.js";
import { InputError } from "../../support/input-error.js";
import { printable } from "../../support/plain-text.js";
import { filesOnDisk } from "../checking/repository-on-disk.js";
import { UsageError } from "../exit.js";
import type { Location } from "../location.js";
import { findRoot, pathFrom } from "../workspace.js";

/** The findings at these places, with the types that `check` would see them with. */
export async function findingsAt(
  locations: Location[],
  rule: Rule,
  verdict: PastFinding["verdict"],
): Promise<PastFinding[]> {
  const findings: PastFinding[] = [];
  for (const location of locations) {
    const code = await withOutlines(location);
    const method = parseJava(code.text, neighboursIn(code.outlines, code.path)).methodOnLine(location.line);
    const line = await flaggedLine(method ? { ...location, graph: buildGraph(method) } : location, rule);
    const where = `${location.path}:${line ?? location.line}`;
    if (line !== undefined) findings.push({ ...code, key: where, line, verdict });
    else if (verdict === "useful") throw new UsageError(`${rule.id} does not flag ${where}. --useful takes a finding.`);
    else console.log(printable(`${rule.id} spares ${where} already.`));
  }
  return findings;
}

async function withOutlines(location: Location): Promise<Required<Pick<PastFinding, "text" | "path" | "outlines">>> {
  const file = resolve(location.path);
  const repository = findRoot(file);
  const root = repository ?? dirname(file);
  const code = { text: location.file.text, line: location.line, path: pathFrom(root, file) };
  const outlines = await outlinesFor(code, filesOnDisk({ root, targets: [repository ?? file] }));
  // Outside a repository, types may lie above the root. Their outlines must stay inside the rule's folder.
  return { ...code, outlines: outlines.map(({ path, text }) => ({ path: path.replace(/^(\.\.\/)+/, ""), text })) };
}

/** Any line of a method names its finding, if it has just one. Undefined for a call that the rule spares. */
async function flaggedLine({ path, line, graph }: Location, { id, formula }: Rule): Promise<number | undefined> {
  const flagged = [...new Set((await findViolations(formula, graph)).map(({ anchor }) => anchor.line))];
  if (flagged.includes(line)) return line;
  const labels = formula.alternatives.flatMap(anchorLabels);
  const calls = actionsLabelled(graph, labels).map((action) => lineOf(graph, action));
  if (calls.includes(line) || (calls.length > 0 && flagged.length === 0)) return undefined;
  if (flagged.length === 1) return flagged[0];
  const problem =
    flagged.length === 0
      ? `${id} flags nothing in this method. Name a line that \`precedent check\` reports.`
      : `${id} flags lines ${flagged.join(", ")} of this method. Name one of them.`;
  throw new InputError(path, line, problem);
}
