import { readFileSync } from "node:fs";
import { listPackages } from "./facts.js";
import { idioms } from "./idioms.js";
import { rootOf, simpleName } from "./types.js";

/** Every file can use these types without naming their package. */
const IMPLICIT_PACKAGE = "java.lang";

let factsByPackage: [name: string, text: string][] | undefined;
const cluesByType = new Map<string, RegExp | undefined>();

/**
 * Whether a value in this file could be known to have a type. It cannot if the file names neither
 * the type, nor a package whose supertypes, fields or signatures lead to it.
 */
export function mayShowType(fileText: string, qualifiedName: string): boolean {
  if (fileText.includes(simpleName(qualifiedName))) return true;
  if (!cluesByType.has(qualifiedName)) cluesByType.set(qualifiedName, cluesTo(qualifiedName));
  return cluesByType.get(qualifiedName)?.test(fileText) ?? true;
}

/** Undefined if any file may come by the type. */
function cluesTo(type: string): RegExp | undefined {
  const hasSeveralHomes = Object.values(idioms().renamedRoots).includes(rootOf(type));
  if (hasSeveralHomes || !/^([a-z]\w*\.)+[A-Z][\w.]*$/.test(type)) return undefined;

  factsByPackage ??= [...listPackages()].map(([name, path]) => [name, readFileSync(path, "latin1")]);
  const packages = new Set([packageOf(type)]);
  // The loop also visits the packages that it adds.
  for (const known of packages) {
    if (packages.has(IMPLICIT_PACKAGE)) return undefined;
    for (const [name, text] of factsByPackage) if (text.includes(`${known}.`)) packages.add(name);
  }
  // An unknown class whose name ends like one of these is taken for its subtype.
  const namesakes = idioms()
    .namedAfter.filter((name) => packages.has(packageOf(name)))
    .map(simpleName);
  const spellings = [...packages].map((name) => name.replaceAll(".", "\\s*\\.\\s*"));
  return new RegExp([...spellings, ...namesakes, "import\\s+module"].join("|"));
}

function packageOf(type: string): string {
  return type.slice(0, type.search(/\.[A-Z]/));
}
