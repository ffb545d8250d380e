import { declaredBy } from "../../java/syntax/declarations.js";
import type { Syntax } from "../../java/syntax/syntax.js";
import type { JavaType } from "../../java/types/types.js";
import { Term } from "../term.js";
import type { Check, EditTrial, Version } from "./trial.js";
import { isSame } from "./types.js";
import { isCall, localNamed } from "./typing.js";
import { variablesIn } from "./variables.js";

/** A variable that gets another type must do for all that is done with it after the edit. */
export const usesSuitTheNewType: Check = (trial) => {
  const { old, edited } = trial;
  const usesAfter = ({ method, roots }: Version, type: Syntax): Syntax[] =>
    variablesIn(method.syntax).filter(
      (use) =>
        localNamed(use)?.type === type &&
        (use.start >= (roots.at(-1)?.end ?? 0) || ![...old.written, ...edited.written].includes(use.parent ?? use)),
    );
  for (const { name, type } of edited.written.flatMap(declaredBy)) {
    const former = old.written.flatMap(declaredBy).find((local) => local.name === name)?.type;
    if (!type || !former) continue;
    const isAlike = Term.of(type, edited.file).key === Term.of(former, old.file).key;
    if (isAlike && type.text !== "var") continue;
    if (isAlike && !hasOtherValue(trial, name)) continue;
    const [before, after] = [usesAfter(old, former), usesAfter(edited, type)];
    if (before.length !== after.length || !before.every((use, i) => servesAlike(use, after[i] as Syntax, trial)))
      return `a use of ${name} may not suit its new type`;
  }
  return undefined;
};

function hasOtherValue({ old, edited }: EditTrial, name: string): boolean {
  const [was, is] = [old, edited].map(({ written, file }) => {
    const value = written.flatMap(declaredBy).find((local) => local.name === name)?.value;
    return value && Term.of(value, file).key;
  });
  return was !== is;
}

/** Follows a value whose type has changed, until it is dropped or gives what it gave before. */
function servesAlike(was: Syntax, is: Syntax, trial: EditTrial): boolean {
  const { old, edited } = trial;
  const isUnchanged = (a: JavaType | undefined, b: JavaType | undefined): boolean => !!a && isSame(a, b);
  if (isUnchanged(old.typing.typeOf(was), edited.typing.typeOf(is))) return true;
  const [oldUser, user] = [was, is].map(({ parent }) => (parent?.type === "argument_list" ? parent.parent : parent));
  if (!oldUser || !user) return false;
  if (user.type === "expression_statement") return true;
  if (user.type === "binary_expression") return user.field("operator")?.type === "+" && isText(user, edited);
  if (!isCall(user)) return false;
  const [former, callee] = [old.typing.provenCallee(oldUser), edited.typing.provenCallee(user)];
  if (!former || !callee || former.facts.throws.join() !== callee.facts.throws.join()) return false;
  const takesTheSame = former.parameters.every((parameter, i) => parameter.name === callee.parameters[i]?.name);
  return takesTheSame && servesAlike(oldUser, user, trial);
}

function isText(node: Syntax, { typing }: Version): boolean {
  return typing.typeOf(node)?.name === "java.lang.String";
}
