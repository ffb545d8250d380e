import { explainLine } from "../../match/explain.js";
import { findViolations } from "../../match/violations.js";
import { analyzeFile } from "../../analysis/analyze-file.js";
import { requestFor } from "../../analysis/analyzer.js";
import { isGeneratedSource } from "../../analysis/generated.js";
import type { Configuration } from "../../rulebook/configuration.js";
import { printable } from "../../support/plain-text.js";
import { codeBlock } from "../../wording/markdown.js";
import type { Rule } from "../../rulebook/rule.js";
import { GENERATED, pathFilter } from "../../rulebook/skipped.js";
import { editsAsDiff, fixAsDiff } from "../../wording/comment.js";
import { describeAsCode, describeAsLogic, formulaToMermaid } from "../../rule/describe.js";
import { EXIT, type ExitCode } from "../exit.js";
import { locate, type Location } from "../location.js";
import { Terminal } from "../terminal.js";
import {
  configurationAt,
  currentRoot,
  findRoot,
  optionsFromFlags,
  pathFrom,
  type RuleFlags,
  ruleNamed,
} from "../workspace.js";

export async function run(id: string, where: string | undefined, flags: RuleFlags): Promise<ExitCode> {
  const location = where === undefined ? undefined : locate(where);
  const root = (location && findRoot(location.path)) ?? currentRoot();
  const configuration = await configurationAt(root, await optionsFromFlags(flags));
  const rule = ruleNamed(id, configuration);
  const state = configuration.rules.includes(rule) ? "on" : "off";
  const message = Terminal.of("stdout").wrap(rule.message);
  const sections = [
    [`${rule.id} (${rule.tier} tier, ${rule.origin} rule, turned ${state})`, ...message, ...rule.links].join("\n"),
    titled("As code", describeAsCode(rule.formula)),
    ...(location ? await verdict(rule, location, configuration, root) : details(rule)),
  ];
  console.log(printable(sections.filter(Boolean).join("\n\n")));
  return EXIT.done;
}

function details(rule: Rule): string[] {
  const prose = (text: string): string => Terminal.of("stdout").wrap(text, "  ").join("\n").replace(/^ {2}/gm, "");
  return [
    titled("As a formula", describeAsLogic(rule.formula)),
    `As a graph:\n${codeBlock(formulaToMermaid(rule.formula), "mermaid")}`,
    titled("A fix from its examples", fixAsDiff(rule)),
    titled("Its edits", editsAsDiff(rule)),
    titled("When to turn it off", prose(rule.whenToDisable ?? "")),
    titled("Other tools' keys that silence it", prose(rule.suppressedBy?.join(", ") ?? "")),
  ];
}

async function verdict(rule: Rule, location: Location, { settings }: Configuration, root: string): Promise<string[]> {
  const { path, line, file, method, graph } = location;
  const explanation = titled(`${path}:${line}, in ${method.signature}`, await explainLine(rule.formula, graph, line));
  if (!(await findViolations(rule.formula, graph)).some(({ anchor }) => anchor.line === line)) return [explanation];

  const { sites } = await analyzeFile(requestFor(file.text, [rule], [[line, line]]));
  const isGenerated = isGeneratedSource(file.text) || sites.some((site) => site.line === line && site.isGenerated);
  const skip =
    pathFilter(settings)(pathFrom(root, path)) ?? (isGenerated && !settings.includeGenerated ? GENERATED : undefined);
  return [
    explanation,
    sites.some((site) => site.line === line)
      ? ""
      : "It is not reported: a suppression silences it, its result is discarded by name, or it is called on a mock.",
    skip ? `Reviews skip this file: ${skip.reason}.` : "",
  ];
}

function titled(title: string, body: string | undefined): string {
  return body ? `${title}:\n${body.trimEnd().replace(/^(?=.)/gm, "  ")}` : "";
}
