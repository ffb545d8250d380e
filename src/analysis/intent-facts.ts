import { readFileSync } from "node:fs";
import { packageFile } from "../support/package-files.js";

/** How authors say that code is meant as it is. facts/README.md describes each entry. */
interface IntentFacts {
  annotations: string[];
  everyRule: string;
  commentDirective: string;
  lineMarks: Record<string, string>;
  keyPrefixes: Record<string, string>;
  discardedNames: string[];
  mocks: { package: string; receivers: string[]; arguments: string[] }[];
}

let loaded: IntentFacts | undefined;

export function intentFacts(): IntentFacts {
  return (loaded ??= JSON.parse(readFileSync(packageFile("facts/intent.json"), "utf8")) as IntentFacts);
}
