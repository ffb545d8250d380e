import { readdirSync, readFileSync } from "node:fs";
import { PackageFacts, type TypeFacts } from "./facts-file.js";
import { startsWithWords } from "./idioms.js";
import { packageFile } from "../../support/package-files.js";

export type { MethodFacts, TypeFacts, TypeKind } from "./facts-file.js";

const FOLDERS = ["facts/jdk", "facts/libraries"];
const EXTENSION = ".txt";

/** By package name: the path of its file, until the file is read. */
let packages: Map<string, string | PackageFacts> | undefined;
let methodNames: { common: Set<string>; coined: Set<string> } | undefined;

/** What is known about a library type, such as `java.util.Map.Entry`. */
export function typeFacts(qualifiedName: string): TypeFacts | undefined {
  const packageEnd = qualifiedName.search(/\.[A-Z]/);
  if (packageEnd < 0) return undefined;
  return packageFacts(qualifiedName.slice(0, packageEnd))?.type(qualifiedName.slice(packageEnd + 1));
}

/** The library types whose qualified names begin with these words, such as `java.io.File`. */
export function typesNamedLike(start: string): string[] {
  const packageName = start.slice(0, Math.max(0, start.search(/\.[A-Z]/)));
  const names = packageFacts(packageName)?.typeNames() ?? [];
  return names.map((name) => `${packageName}.${name}`).filter((name) => startsWithWords(name, start));
}

/** Whether so many unrelated types have a method of this name that it says nothing about its receiver. */
export function isCommonMethodName(name: string): boolean {
  methodNames ??= {
    common: readNames("facts/common-method-names.txt"),
    coined: readNames("facts/coined-method-names.txt"),
  };
  // Any library may take a plain word for a name, whether or not the JDK does.
  return /^[a-z]+$/.test(name) ? !methodNames.coined.has(name) : methodNames.common.has(name);
}

function readNames(path: string): Set<string> {
  return new Set(readFileSync(packageFile(path), "utf8").match(/^\w+$/gm));
}

function packageFacts(name: string): PackageFacts | undefined {
  // Names come from reviewed code, so they only ever select among the listed files.
  packages ??= listPackages();
  const entry = packages.get(name);
  if (typeof entry !== "string") return entry;
  const facts = new PackageFacts(name, readFileSync(entry, "utf8"));
  packages.set(name, facts);
  return facts;
}

/** The path of each package's file. */
export function listPackages(): Map<string, string> {
  const paths = new Map<string, string>();
  for (const folder of FOLDERS.map(packageFile)) {
    for (const file of readdirSync(folder)) {
      if (file.endsWith(EXTENSION)) paths.set(file.slice(0, -EXTENSION.length), `${folder}/${file}`);
    }
  }
  return paths;
}
