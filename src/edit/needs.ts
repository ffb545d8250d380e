import { readFileSync } from "node:fs";
import { factsOf, rootOf } from "../java/types/types.js";
import { distinct } from "../support/collections.js";
import { packageFile } from "../support/package-files.js";
import type { EditTrial, Version } from "./checks/trial.js";
import { isCall } from "./checks/typing.js";
import { Term } from "./term.js";

export const OLDEST_JAVA = 5;
const SYNTAX_LEVELS: Record<string, number> = { resource: 7, lambda_expression: 8, method_reference: 8, var: 10 };

let levels: Map<string, number> | undefined;

export function javaLevelOf({ old, edited }: EditTrial): number {
  const level = levelOf(edited);
  return level > levelOf(old) ? level : OLDEST_JAVA;
}

function levelOf(version: Version): number {
  levels ??= new Map(
    [...readFileSync(packageFile("facts/java-levels.txt"), "utf8").matchAll(/^(\S+) (\d+)$/gm)].map(
      ([, name = "", level]) => [name, Number(level)],
    ),
  );
  const { written, typing } = version;
  const members = written.filter(isCall).flatMap((call) => {
    const callee = typing.provenCallee(call);
    if (!callee) return [];
    const name = `${callee.owner.name}#${call.field("name")?.text ?? "new"}`;
    const last = callee.facts.parameters.at(-1)?.name.replace(/.*\./, "") ?? "";
    return [callee.owner.name, `${name}(${callee.facts.parameters.length},${last})`];
  });
  return Math.max(
    OLDEST_JAVA,
    ...written.map(({ type, text }) => SYNTAX_LEVELS[type === "type_identifier" && text === "var" ? text : type] ?? 0),
    ...written.map(({ type, children }) => (type === "type_arguments" && children.length === 0 ? 7 : 0)),
    ...[...members, ...classesIn(version)].map((name) => levels?.get(name) ?? 0),
  );
}

/** The classes of the edit that nothing shows to be on the class path. */
export function librariesOf({ old, edited }: EditTrial): string[] {
  const { imports } = old.file.scope;
  const header = old.file.root.children.filter(({ type }) => type === "import_declaration");
  return classesIn(edited).filter((name) => {
    const type = imports.qualified(name);
    const library = name.replace(/\.[A-Z].*/, ".");
    const isAtHand =
      rootOf(name) === "java" ? factsOf(type) : (type.source ?? header.find(({ text }) => text.includes(library)));
    return !isAtHand && !classesIn(old).includes(name);
  });
}

function classesIn({ written, file }: Version): string[] {
  const types = written.map((node) => Term.of(node, file)).filter(({ type }) => type === "type");
  return distinct(types.map(({ key }) => key)).filter((name) => /\.[A-Z]/.test(name));
}
