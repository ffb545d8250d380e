// What a template calls may be out of sight, as in a library without facts, or may have moved since its examples.

import { LRUCache } from "lru-cache";
import { JavaFile } from "../java/file.js";
import { SourceTree } from "../java/syntax/source-tree.js";
import type { Neighbours } from "../java/types/neighbours.js";
import { factsOf } from "../java/types/types.js";
import type { EditTemplate } from "../rule/learned-file.js";

const HEADING = /^package ([\w.]+);\s+public class (\w+)/;

const parsed = new LRUCache<string, JavaFile>({ max: 100 });

/**
 * The template for this file. A class that it assumes and that is not to be found has moved, if the file or the
 * repository has one namesake of the same organisation. With any other namesake, nothing is assumed of it.
 */
export function adapted(template: EditTemplate, { neighbours, scope }: JavaFile): EditTemplate {
  return (template.assumes ?? []).reduce((current, text) => {
    const [, home = "", name = ""] = HEADING.exec(text) ?? [];
    if (factsOf(scope.imports.qualified(`${home}.${name}`))) return current;
    const imported = scope.imports.imported(name)?.slice(0, -name.length - 1);
    const homes = imported ? [imported] : (neighbours?.packagesWith(name) ?? []);
    const [other = home] = homes;
    const others = (current.assumes ?? []).filter((each) => each !== text);
    if (homes.length > 1 || organisationOf(other) !== organisationOf(home)) return { ...current, assumes: others };
    const moved = (code: string): string => code.replaceAll(`${home}.${name}.`, () => `${other}.${name}.`);
    return {
      before: current.before,
      after: moved(current.after),
      staticImports: current.staticImports?.map(moved),
      assumes: [...others, text.replace(home, () => other)],
    };
  }, template);
}

function organisationOf(packageName: string): string {
  return packageName.split(".", 2).join(".");
}

/** The neighbours of a file, and for a class that is not among them, what is assumed of it. */
export function withAssumed(own: Neighbours | undefined, assumed: readonly string[] = []): Neighbours | undefined {
  if (assumed.length === 0) return own;
  return {
    locate: (packageName, className, ownPackage) => {
      const text = assumed.find((each) => HEADING.exec(each)?.slice(1).join() === `${packageName},${className}`);
      return own?.locate(packageName, className, ownPackage) ?? (text === undefined ? undefined : () => fileOf(text));
    },
    packagesWith: (className) => own?.packagesWith(className) ?? [],
    textsAbove: (fileName) => own?.textsAbove(fileName) ?? [],
  };
}

function fileOf(text: string): JavaFile {
  let file = parsed.get(text);
  if (!file) parsed.set(text, (file = new JavaFile(new SourceTree(text), undefined, true)));
  return file;
}
