// The examples compiled, so they show what a class accepts even where its source cannot be read later.

import type { Syntax } from "../../java/syntax/syntax.js";
import { type MethodFacts, typeFacts } from "../../java/types/facts.js";
import { isUnchecked, type JavaType, known, OBJECT, simpleName } from "../../java/types/types.js";
import { distinct, groupBy, sortedBy } from "../../support/collections.js";
import { isPublic } from "../checks/access.js";
import { handlersAround } from "../checks/exceptions.js";
import type { EditTrial, Version } from "../checks/trial.js";
import { ownCalls, targetOf } from "../checks/types.js";
import { isTypeName } from "../term.js";

const TOP_LEVEL = /^((?:[a-z]\w*\.)*[a-z]\w*)\.([A-Z]\w*)$/;
const MAX_CLASSES = 4;
const MAX_METHODS = 40;

interface Member {
  owner: string;
  /** Its name and parameters. */
  signature: string;
  declaration: string;
}

/** The classes that these edits call and the library facts lack, each as a Java file without bodies. */
export function assumptionsOf(trials: readonly EditTrial[]): string[] {
  const members = trials.flatMap(({ old, edited }) =>
    ownCalls(edited, old).flatMap((call) => membersFor(call, edited)),
  );
  return [...groupBy(members, ({ owner }) => owner)].slice(0, MAX_CLASSES).map(([owner, own]) => {
    // Of two guesses at one method, the shorter has fewer exceptions.
    const lines = [...groupBy(own, ({ signature }) => signature).values()].flatMap((guesses) =>
      sortedBy(guesses, ({ declaration }) => declaration.length).slice(0, 1),
    );
    const body = lines.slice(0, MAX_METHODS).map(({ declaration }) => `  public ${declaration};`);
    return [owner.replace(TOP_LEVEL, "package $1;\npublic class $2 {"), ...body, "}"].join("\n");
  });
}

function membersFor(call: Syntax, version: Version): Member[] {
  const [owner, name, object] = [version.typing.ownerOf(call), call.field("name"), call.field("object")];
  if (!owner || !name || !TOP_LEVEL.test(owner.name) || typeFacts(owner.name)) return [];
  const isStatic = !object || isTypeName(object, version.file);
  const { source } = owner;
  // The class may have lacked the method when the rule was learned.
  if (!source || !version.typing.provenCallee(call)) return [guessed(call, owner.name, isStatic, version) ?? []].flat();
  // The class of a receiver is one that the edited file leads to.
  if (!isStatic || !source.scope.file.isNeighbour) return [];
  const names = distinct([name.text, ...(version.written.includes(name) ? [] : source.methodNames())]);
  return names.flatMap((each) =>
    source
      .methods(each)
      .filter((method) => method.isStatic && isPublic(source, each, method))
      .flatMap((method) => memberOf(owner.name, each, method) ?? []),
  );
}

/** It takes these arguments, its result fits where it goes, and it throws what its overloads do, or what is handled. */
function guessed(call: Syntax, owner: string, isStatic: boolean, version: Version): Member | undefined {
  const parameters = (call.field("arguments")?.children ?? []).map((arg) => version.typing.typeOf(arg));
  if (!parameters.every((type): type is JavaType => !!type && type.name !== "null")) return undefined;
  const name = call.field("name")?.text ?? "";
  const overloads = version.typing.ownerOf(call)?.source?.methods(name) ?? [];
  const handled = handlersAround(call, version).flatMap((type) => (isUnchecked(type) ? [] : type.name));
  return memberOf(owner, name, {
    typeParameters: [],
    parameters: parameters.map(({ name, args }) => ({ name, args })),
    varargs: false,
    isStatic,
    returns: targetOf(call, version) ?? { name: "void", args: [] },
    fluent: false,
    throws: overloads.length > 0 ? overloads.flatMap((overload) => overload.throws) : handled,
  });
}

function memberOf(owner: string, name: string, method: MethodFacts): Member | undefined {
  const { typeParameters, parameters, varargs, isStatic, returns } = method;
  const written = (type: JavaType): string => {
    const [element] = type.args;
    if (type.variable && typeParameters.includes(type.variable) && !known(type)) return type.variable;
    if (type.name === "[]" && element) return `${written(element)}[]`;
    const own = known(type)?.name.replace(/^java\.lang\.(?=\w+$)/, "") ?? simpleName(OBJECT);
    return own + (element ? `<${type.args.map(written).join(", ")}>` : "");
  };
  const list = parameters.map((type, i) => `${written(type)} p${i}`).join(", ");
  const signature = `${name}(${varargs ? list.replace(/\[\]( p\d+)$/, "...$1") : list})`;
  const declaration = [
    isStatic ? "static" : "",
    typeParameters.length > 0 ? `<${typeParameters.join(", ")}>` : "",
    written(returns),
    signature,
    method.throws.length > 0 ? `throws ${distinct([...method.throws]).join(", ")}` : "",
  ];
  return signature.length > 200 ? undefined : { owner, signature, declaration: declaration.filter(Boolean).join(" ") };
}
