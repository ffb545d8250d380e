import { existsSync, readdirSync, readFileSync } from "node:fs";
import { packageFile } from "../support/package-files.js";
import type { LearnedRule } from "../rule/learned-file.js";
import type { RuleMetadata } from "../rule/metadata.js";
import { LEARNED_FILE, METADATA_FILE } from "./layout.js";
import { type Rule, ruleFrom } from "./rule.js";

/** Written by the build, in ASCII, so that checking a file needs no YAML reader. */
export const COMPILED_LIBRARY = packageFile("dist/library.json");

export interface CompiledRule {
  name: string;
  /** The text that `rule` was read from. If the folder says otherwise by now, the folder wins. */
  source: string;
  rule: RuleMetadata & LearnedRule;
}

const LIBRARY_FOLDER = packageFile("rules").replaceAll("\\", "/");

let library: Promise<Rule[]> | undefined;

/** The rules that ship with Precedent, in order of id. */
export function libraryRules(): Promise<Rule[]> {
  return (library ??= load());
}

async function load(): Promise<Rule[]> {
  const known = existsSync(COMPILED_LIBRARY)
    ? (JSON.parse(readFileSync(COMPILED_LIBRARY, "latin1")) as CompiledRule[])
    : [];
  const compiled = await compileLibrary(known);
  return compiled.map(({ name, rule }) => ({ ...rule, origin: "library", folder: `${LIBRARY_FOLDER}/${name}` }));
}

/** A folder that has not been learned yet is no part of the library. */
export async function compileLibrary(known: CompiledRule[] = []): Promise<CompiledRule[]> {
  const compiled: CompiledRule[] = [];
  for (const name of existsSync(LIBRARY_FOLDER) ? readdirSync(LIBRARY_FOLDER).sort() : []) {
    const [metadataPath, learnedPath] = [
      `${LIBRARY_FOLDER}/${name}/${METADATA_FILE}`,
      `${LIBRARY_FOLDER}/${name}/${LEARNED_FILE}`,
    ];
    if (!existsSync(learnedPath)) continue;
    const [metadataText, learnedText] = [readFileSync(metadataPath, "utf8"), readFileSync(learnedPath, "utf8")];
    const source = metadataText + learnedText;
    let rule = known.find((entry) => entry.name === name && entry.source === source)?.rule;
    if (!rule) {
      const { parseMetadata } = await import("../rule/metadata.js");
      const { parseLearned } = await import("../rule/learned-file.js");
      rule = ruleFrom(parseMetadata(metadataText, metadataPath), parseLearned(learnedText, learnedPath));
    }
    compiled.push({ name, source, rule });
  }
  return compiled;
}
