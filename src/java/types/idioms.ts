import { readFileSync } from "node:fs";
import { packageFile } from "../../support/package-files.js";

/** The naming conventions of Java libraries. facts/README.md describes each entry. */
interface Idioms {
  getterPrefixes: string[];
  stepPrefixes: string[];
  verbs: string[];
  setterPrefix: { getter: string; setter: string };
  leastResults: Record<string, number>;
  sizes: string[];
  indexedReads: string[];
  iterators: string[];
  iteratorTests: string[];
  iteratorSteps: string[];
  forEach: string[];
  streams: string[];
  stream: string;
  functionalMethods: string[];
  nullAssertions: string[];
  nullTests: Record<string, boolean>;
  nullSafeTests: string[];
  assertions: string[];
  opposites: Record<string, string>;
  emptiness: string;
  runsInPlace: Record<"once" | "eachElement", Record<string, string[]>>;
  locks: Record<"acquire" | "attempt" | "release", string[]>;
  lombok: Record<"cleanup" | "locks", string[]>;
  placeholders: string[];
  lifecycle: Record<"starting" | "stopping", string[]>;
  releases: string[];
  releaseAdverbs: string[];
  borrowers: Record<string, string[]>;
  conversions: Record<"verbs" | "constructors", string[]>;
  logging: string[];
  reminders: string[];
  resolutions: string[];
  close: string;
  closeable: string;
  renamedRoots: Record<string, string>;
  namedAfter: string[];
  basePackages: string[];
}

let loaded: Idioms | undefined;

export function idioms(): Idioms {
  return (loaded ??= JSON.parse(readFileSync(packageFile("facts/idioms.json"), "utf8")) as Idioms);
}

/** Looks up a name from reviewed code, which may well be `toString` or `constructor`. */
export function entryFor<T>(table: Record<string, T>, name: string): T | undefined {
  return Object.hasOwn(table, name) ? table[name] : undefined;
}

/** The words of a name, with their separators: `java.io.FileReader` is `java.`, `io.`, `File`, `Reader`. */
export function wordsOf(name: string): string[] {
  return name.split(/(?<=\.)|(?<=[a-z0-9])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])/);
}

export function startsWithWords(name: string, prefix: string): boolean {
  return name.startsWith(prefix) && (prefix.endsWith(".") || !/[a-z]/.test(name.charAt(prefix.length)));
}

/** Whether a method's name says that it only reads, so that calling it again gives the same value. */
export function isGetterName(name: string): boolean {
  const begins = (prefix: string): boolean => startsWithWords(name, prefix);
  return idioms().getterPrefixes.some(begins) && !idioms().stepPrefixes.some(begins);
}

/** Whether a method without arguments is named like the accessor of a record: by a noun. */
export function isAccessorName(name: string): boolean {
  const begins = (prefix: string): boolean => startsWithWords(name, prefix);
  return !idioms().verbs.some(begins) && !idioms().stepPrefixes.some(begins);
}

/** The getter that reads what this method writes, if it is a setter. */
export function getterOf(name: string): string | undefined {
  const { getter, setter } = idioms().setterPrefix;
  return name !== setter && startsWithWords(name, setter) ? getter + name.slice(setter.length) : undefined;
}
