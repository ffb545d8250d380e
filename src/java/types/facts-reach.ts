import { readFileSync } from "node:fs";
import { packageFile } from "../../support/package-files.js";
import { filesIn } from "./facts.js";
import { idioms } from "./idioms.js";
import { rootOf, simpleName } from "./types.js";

/** Every file can use these types without naming their package. */
const IMPLICIT_PACKAGE = "java.lang";
const PACKAGE_OF_TYPE = /\b[a-z]\w*(?:\.[a-z]\w*)*(?=\.[A-Z])/g;

let users: Map<string, string[]> | undefined;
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

  users ??= readUsers();
  const packages = new Set([packageOf(type)]);
  // The loop also visits the packages that it adds.
  for (const known of packages) {
    if (packages.has(IMPLICIT_PACKAGE)) return undefined;
    for (const user of users.get(known) ?? []) packages.add(user);
  }
  // An unknown class whose name ends like one of these is taken for its subtype.
  const namesakes = idioms()
    .namedAfter.filter((name) => packages.has(packageOf(name)))
    .map(simpleName);
  const spellings = [...packages].map((name) => name.replaceAll(".", "\\s*\\.\\s*"));
  return new RegExp([...spellings, ...namesakes, "import\\s+module"].join("|"));
}

/** For each package, those whose facts name its types. The generated facts are too large to read for that. */
function readUsers(): Map<string, string[]> {
  const listed = readFileSync(packageFile("facts/package-uses.txt"), "latin1").match(/^\w.*/gm) ?? [];
  const written = filesIn("facts/written").map(([name, path]) => [
    name,
    ...new Set(readFileSync(path, "latin1").match(PACKAGE_OF_TYPE)),
  ]);
  const usersOf = new Map<string, string[]>();
  for (const [user = "", ...used] of [...listed.map((line) => line.split(" ")), ...written]) {
    for (const name of used) if (!usersOf.get(name)?.push(user)) usersOf.set(name, [user]);
  }
  return usersOf;
}

function packageOf(type: string): string {
  return type.slice(0, type.search(/\.[A-Z]/));
}
