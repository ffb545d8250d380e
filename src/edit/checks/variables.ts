import { declaredBy, parametersOf } from "../../java/syntax/declarations.js";
import { commentsAndLiteralsIn } from "../../java/syntax/lexer.js";
import type { Syntax } from "../../java/syntax/syntax.js";
import { ancestryOf, isPrimitive, isSubtype, type JavaType, UNKNOWN } from "../../java/types/types.js";
import { isMemberName, isTypeName } from "../term.js";
import { type Check, holds, type Version } from "./trial.js";
import { isNew } from "./types.js";
import { localNamed } from "./typing.js";

/** A value of these types may go on reading from what it was made of. */
const LAZY_TYPES = ["java.lang.AutoCloseable", "java.util.Iterator", "java.util.Enumeration"];

export const commentsSurvive: Check = ({ old, edited }) => {
  const commentsOf = ({ method }: Version): string =>
    [...commentsAndLiteralsIn(method.text)]
      .flatMap(({ text }) => (text.startsWith("/") ? text.replace(/\s+/g, " ").trim() : []))
      .sort()
      .join("\n");
  return commentsOf(old) === commentsOf(edited) ? undefined : "a comment would be lost";
};

/** A name that loses its local variable is an error, or silently means a field. */
export const namesKeepTheirMeaning: Check = ({ old, edited }) => {
  const locals = new Set(old.method.syntax.descendants().flatMap((node) => declaredIn(node)));
  const strays = ({ method }: Version): number =>
    variablesIn(method.syntax).filter((name) => locals.has(name.text) && !localNamed(name)).length;
  if (strays(edited) > strays(old)) return "a variable would be used outside its scope";
  const packages = edited.written.filter((node) => node.type === "field_access" && isTypeName(node, edited.file));
  const isObscured = packages.some((node) => {
    const root = node.descendants().find(({ type }) => type === "identifier");
    return !!root && (!!localNamed(root) || !!edited.typing.typeOf(root));
  });
  if (isObscured) return "a variable has the name of a package";
  const movesPattern = edited.holes.some(({ nodes }) =>
    nodes.some((node) =>
      node.descendants().some((each) => each.type === "instanceof_expression" && each.children.length > 2),
    ),
  );
  return movesPattern ? "a pattern's variable could lose its scope" : undefined;
};

/** Resources, and what a lambda captures, must be effectively final. */
export const finalsStayFinal: Check = (trial) => {
  const { written, method } = trial.edited;
  const names = variablesIn(method.syntax);
  const isAssigned = (name: string): boolean => names.some((use) => use.text === name && isTarget(use));
  for (const node of written.filter((each) => isNew(each, trial))) {
    if (node.type === "resource" && declaredIn(node).some(isAssigned)) return "the resource is assigned again";
    if (node.type === "lambda_expression") {
      if (variablesIn(node).some((name) => localNamed(name) && isAssigned(name.text)))
        return "a lambda would capture a variable that changes";
      const receiver = node.parent?.parent?.field("object")?.text;
      if (node.descendants().some(({ text }) => text === receiver))
        return "a lambda would look at the object that runs it";
    }
    const target = node.type === "assignment_expression" ? node.field("left") : undefined;
    const declaration = target && localNamed(target)?.type?.parent;
    if (!target) continue;
    const isFixed =
      !declaration || declaration.hasModifier("final") || /^(resource|catch_type)$/.test(declaration.type);
    const functions = method.syntax.descendants().filter(({ type }) => /^(lambda_expression|class_body)$/.test(type));
    const isCaptured = names.some((use) => use.text === target.text && functions.some((outer) => holds(outer, use)));
    if (isFixed || isCaptured || !holds(method.syntax, declaration)) return "the variable cannot be assigned";
  }
  return undefined;
};

/** Nothing that is made from a resource may outlive the block that closes it. */
export const resourcesStayInside: Check = (trial) => {
  const { written, typing } = trial.edited;
  for (const resource of written.filter((node) => node.type === "resource" && isNew(node, trial))) {
    const body = resource.parent?.parent?.field("body");
    const tied = new Set(declaredIn(resource));
    // Closing a wrapper closes what it wraps, which is not this method's to close unless it is made here.
    const wrapsBorrowed = variablesIn(resource.field("value") ?? resource).some((name) => {
      const type = typing.typeOf(name.role === "object" && name.parent?.type === "field_access" ? name.parent : name);
      return (
        !(name.role === "object" && name.parent?.type === "method_invocation") &&
        !!type &&
        isLazy(type) &&
        !ancestryOf(type).open
      );
    });
    if (wrapsBorrowed) return "the resource wraps another";
    for (const node of body?.descendants() ?? []) {
      const value = node.type === "return_statement" ? node.children[0] : (node.field("value") ?? node.field("right"));
      const isTied = (code: Syntax): boolean => variablesIn(code).some(({ text }) => tied.has(text));
      if (/^(lambda_expression|class_body|method_reference)$/.test(node.type) && isTied(node))
        return "a function could use the resource later";
      // What a wrapper has buffered is lost if only the resource inside it is closed.
      if (
        node.type === "object_creation_expression" &&
        node.field("arguments")?.children.some(({ text }) => tied.has(text)) &&
        isSubtype(typing.typeOf(node) ?? UNKNOWN, "java.io.Flushable")
      )
        return "the resource is wrapped by another";
      if (!value || !/^(return_statement|variable_declarator|assignment_expression)$/.test(node.type)) continue;
      const type = typing.typeOf(node.field("name") ?? value);
      if (!isTied(value) || (type && !isLazy(type))) continue;
      if (node.type !== "variable_declarator") return "something that reads the resource could outlive it";
      tied.add(node.field("name")?.text ?? "");
    }
  }
  return undefined;
};

function isLazy(type: JavaType): boolean {
  return (
    !isPrimitive(type) &&
    type.name !== "void" &&
    (ancestryOf(type).open || LAZY_TYPES.some((lazy) => isSubtype(type, lazy)))
  );
}

function declaredIn(node: Syntax): string[] {
  return (node.type === "lambda_expression" ? parametersOf(node) : declaredBy(node)).map(({ name }) => name);
}

/** The uses of variables, without their declarations. */
export function variablesIn(code: Syntax): Syntax[] {
  return code.descendants().filter((node) => node.type === "identifier" && node.role !== "name" && !isMemberName(node));
}

function isTarget({ parent, role }: Syntax): boolean {
  return parent?.type === "update_expression" || (parent?.type === "assignment_expression" && role === "left");
}
