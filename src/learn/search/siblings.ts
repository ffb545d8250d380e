// Methods that the examples do not call, and that their rule holds for all the same.

import { type ActionNode, isCall } from "../../graph/graph.js";
import { wordsOf } from "../../java/types/idioms.js";
import { CONSTRUCTOR } from "../../java/types/overloads.js";
import { declaredMethods, factsOf, isSubtype, type JavaType, nameOf } from "../../java/types/types.js";
import { distinct } from "../../support/collections.js";
import { COST } from "../costs.js";
import type { Faults } from "./faults.js";
import { ownerOf } from "./heads.js";

/** The names of a node's calls, and as many more as their variety or their replacement vouches for. */
export function withSiblings(faults: Faults, node: number): string[] {
  const actions = faults.actionsAt(node);
  const [names, owner] = [distinct(actions.map(({ label }) => label)), sharedOwner(actions)];
  if (!names.every(isCall)) return names.sort();
  const { analogues = [], isMove } = replaceableAlike(faults, node) ?? {};
  // Taking nothing says little about a method.
  const alike = owner && actions.some(({ arity }) => arity !== 0) ? calledAlike(owner, names) : [];
  const family = alike.length <= COST.sibling.most ? alike : [];
  const siblings =
    names.length > 1 ? [...family, ...analogues] : family.filter((name) => isMove && analogues.includes(name));
  return distinct([...names, ...siblings]).sort();
}

export function sharedOwner(actions: readonly ActionNode[]): JavaType | undefined {
  const [owner, ...others] = actions.map(ownerOf);
  return others.every((other) => other?.name === owner?.name) ? owner : undefined;
}

function methodNamesOf(type: JavaType): string[] {
  return factsOf(type)?.methodNames?.() ?? [];
}

/** `warn` and `error` stand for the other methods of their type that can be called in all the same ways. */
export function calledAlike(owner: JavaType, names: readonly string[]): string[] {
  const signaturesOf = (name: string): string[] =>
    declaredMethods(owner, name).map(({ parameters, returns }) => `${returns.name}(${parameters.map(nameOf).join()})`);
  const shared = signaturesOf(names[0] ?? "").filter((each) =>
    names.every((name) => signaturesOf(name).includes(each)),
  );
  return methodNamesOf(owner).filter(
    (name) => shared.length > 0 && shared.every((each) => signaturesOf(name).includes(each)),
  );
}

/** The methods for which the same fix can be written: `slice` has its `retainedSlice` too. A move keeps the name. */
function replaceableAlike(faults: Faults, node: number): { analogues: string[]; isMove: boolean } | undefined {
  const fixes = faults.fixesOf(node).map(({ old, effects }) => {
    const words = lowerWords(old.label);
    const heir = effects.find(
      ({ kind, detail }) => kind === "replaced" && words.every((word) => lowerWords(detail).includes(word)),
    )?.witness;
    const added = heir && lowerWords(heir.label).filter((word) => !words.includes(word));
    return { owner: ownerOf(old), home: heir && ownerOf(heir), added };
  });
  if (distinct(fixes.map(({ added }) => added?.join())).length > 1) return undefined;
  const spelt = (words: string[]): string => words.sort().join();
  const analogues = fixes.flatMap(({ owner, home, added = [] }) => {
    if (!owner || !home || (added.length === 0 && isSubtype(home, owner.name))) return [];
    const offered = methodNamesOf(home).map((name) => spelt(lowerWords(name)));
    return methodNamesOf(owner).filter(
      (name) => name !== CONSTRUCTOR && offered.includes(spelt([...lowerWords(name), ...added])),
    );
  });
  return { analogues, isMove: fixes[0]?.added?.length === 0 };
}

export function lowerWords(name: string): string[] {
  return wordsOf(name).map((word) => word.toLowerCase());
}
