import type { Syntax } from "../../java/syntax/syntax.js";
import type { MethodFacts } from "../../java/types/facts.js";
import { CONSTRUCTOR } from "../../java/types/overloads.js";
import type { SourceClass } from "../../java/types/source-class.js";
import { isSubtype } from "../../java/types/types.js";
import type { Check } from "./trial.js";
import { ownCalls } from "./types.js";

/** A helper that the examples could reach may be closed to another package. */
export const callsAreAllowed: Check = ({ old, edited }) => {
  const { scope } = edited.file;
  for (const call of ownCalls(edited, old)) {
    const callee = edited.typing.provenCallee(call);
    const [source, name] = [callee?.owner.source, call.field("name")?.text ?? CONSTRUCTOR];
    if (!callee || !source || source.scope.imports.packageName === scope.imports.packageName) continue;
    const isInherited =
      !call.field("object") && scope.classesAround(call).some(({ type }) => isSubtype(type, callee.owner.name));
    const isOpen = isInherited
      ? /\b(public|protected)\b/.test(modifiersOf(source, name, callee.facts))
      : isPublic(source, name, callee.facts);
    const isNamed = edited.written.includes(call.field("object") ?? call.field("type") ?? call);
    if (!isOpen || (isNamed && !isInherited && !isPublicClass(source.declaration))) return `${name} is not public`;
  }
  return undefined;
};

export function isPublic(source: SourceClass, name: string, method: MethodFacts): boolean {
  return /\bpublic\b/.test(modifiersOf(source, name, method));
}

/** Generated methods have no syntax, and follow the written ones. */
function modifiersOf(source: SourceClass, name: string, method: MethodFacts): string {
  const written = source.members.methods.get(name)?.[source.methods(name).indexOf(method)];
  if (!written || (source.kind === "interface" && !method.isPrivate)) return "public";
  return (written.child("modifiers")?.children ?? []).map(({ type }) => type).join(" ");
}

function isPublicClass(declaration: Syntax | undefined): boolean {
  return !declaration || declaration.hasModifier("public") || declaration.parent?.type === "interface_body";
}
