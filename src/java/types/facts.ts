import { readdirSync, readFileSync } from "node:fs";
import { PackageFacts, type TypeFacts } from "./facts-file.js";
import { packageFile } from "../../support/package-files.js";

export type { MethodFacts, TypeFacts, TypeKind } from "./facts-file.js";

/** What is written adds to what is generated, so it comes last. */
const FOLDERS = ["facts/generated", "facts/written"] as const;
const EXTENSION = ".txt";

/** By package name: the paths of its files, until they are read. */
let packages: Map<string, string[] | PackageFacts> | undefined;
const foundTypes = new Map<string, TypeFacts>();
let methodNames: { common: Set<string>; coined: Set<string> } | undefined;

/** What is known about a library type, such as `java.util.Map.Entry`. */
export function typeFacts(qualifiedName: string): TypeFacts | undefined {
  let facts = foundTypes.get(qualifiedName);
  if (facts) return facts;
  const packageEnd = qualifiedName.search(/\.[A-Z]/);
  if (packageEnd < 0) return undefined;
  facts = packageFacts(qualifiedName.slice(0, packageEnd))?.type(qualifiedName.slice(packageEnd + 1));
  // By its own name, since a piece of reviewed code would keep all of that file in memory.
  if (facts) foundTypes.set(facts.name, facts);
  return facts;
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
  if (!Array.isArray(entry)) return entry;
  const facts = new PackageFacts(name, entry.map((path) => readFileSync(path, "utf8")).join("\n"));
  packages.set(name, facts);
  return facts;
}

function listPackages(): Map<string, string[]> {
  const paths = new Map<string, string[]>();
  for (const [name, path] of FOLDERS.flatMap(filesIn)) {
    if (!paths.get(name)?.push(path)) paths.set(name, [path]);
  }
  return paths;
}

/** The file of each package in one of the folders. */
export function filesIn(folder: (typeof FOLDERS)[number]): [packageName: string, path: string][] {
  const path = packageFile(folder);
  return readdirSync(path)
    .filter((file) => file.endsWith(EXTENSION))
    .map((file) => [file.slice(0, -EXTENSION.length), `${path}/${file}`]);
}
