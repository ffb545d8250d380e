import type { CheckedEdit } from "../../analysis/site.js";
import { firstSentence, oneLine } from "../../support/plain-text.js";
import type { Rule } from "../../rulebook/rule.js";
import { ruleHelp } from "../../wording/comment.js";
import { manifest } from "../manifest.js";
import type { Report } from "../checking/report.js";
import { currentRoot, pathFrom } from "../workspace.js";

/** SARIF 2.1.0. Paths lead from the repository's root, as code scanning expects. */
export function format({ findings, skipped, notices, problems, rules, failOnFindings }: Report): string {
  const root = currentRoot();
  const artifact = (path: string): object => ({
    uri: pathFrom(root, path).split("/").map(encodeURIComponent).join("/"),
    uriBaseId: "%SRCROOT%",
  });
  const locations = (path: string, region?: object): object[] => [
    { physicalLocation: { artifactLocation: artifact(path), region } },
  ];
  // A region without columns takes its lines whole, but for the last line's end.
  const fixes = (path: string, { startLine, endLine, text }: CheckedEdit): object[] => {
    const replacements = [{ deletedRegion: { startLine, endLine }, insertedContent: { text } }];
    const description = { text: "Fix it as the rule's examples do." };
    return [{ description, artifactChanges: [{ artifactLocation: artifact(path), replacements }] }];
  };
  const notification = (level: string, path: string, line: number | undefined, text: string): object => ({
    level,
    message: message(text),
    locations: locations(path, line === undefined ? undefined : { startLine: line }),
  });

  const results = findings.map(({ rule, path, line, column, endColumn, identity, fix }) => ({
    ruleId: rule.id,
    ruleIndex: rules.findIndex(({ id }) => id === rule.id),
    level: failOnFindings ? "error" : levelOf(rule),
    message: message(rule.message),
    locations: locations(path, { startLine: line, startColumn: column, endColumn }),
    // GitHub reads only the first of these.
    partialFingerprints: { primaryLocationLineHash: `${identity.fingerprint}:1`, "precedent/v1": identity.fingerprint },
    fixes: fix && fixes(path, fix),
  }));
  const toolExecutionNotifications = [
    ...problems.map(({ path, line, problem }) => notification("error", path, line, problem)),
    ...notices.map(({ path, line, text }) => notification("warning", path, line, text)),
    ...skipped.map(({ path, line, kind, reason }) =>
      notification(kind === "unreadable" ? "warning" : "note", path, line, `Not checked: ${reason}`),
    ),
  ];
  const run = {
    tool: { driver: { name: "Precedent", semanticVersion: manifest.version, rules: rules.map(describe) } },
    columnKind: "utf16CodeUnits",
    invocations: [{ executionSuccessful: problems.length === 0, toolExecutionNotifications }],
    results,
  };
  const log = { $schema: "https://json.schemastore.org/sarif-2.1.0.json", version: "2.1.0", runs: [run] };
  return `${JSON.stringify(log, undefined, 2)}\n`;
}

function describe(rule: Rule): object {
  const text = oneLine(rule.message);
  const [helpUri] = rule.links.map((url) =>
    new URL(url).href.replace(/[[\]|^{}`\\]|%(?![\da-f]{2})/gi, encodeURIComponent),
  );
  return {
    id: rule.id,
    shortDescription: { text: firstSentence(text).slice(0, 1000) },
    fullDescription: { text: text.slice(0, 1000) },
    help: { text: [text, ...rule.links].join("\n"), markdown: ruleHelp(rule) },
    helpUri,
    defaultConfiguration: { level: levelOf(rule) },
    properties: { tags: ["java", rule.tier, ...(rule.category ? [rule.category] : [])] },
  };
}

function levelOf({ tier }: Rule): string {
  return tier === "advice" ? "note" : "warning";
}

/** In a SARIF message, `[text](target)` is a link. */
function message(text: string): object {
  return { text: oneLine(text).replace(/\[([^[\]]*)\](?=\()/g, "\\[$1\\]") };
}
