import type { JavaFile } from "../../java/file.js";
import { CLASS_BODIES, type Declared, declaredBy, dimensionsOf, localsOf } from "../../java/syntax/declarations.js";
import { type Syntax, withoutParentheses } from "../../java/syntax/syntax.js";
import { type Argument, type Callee, calleesOf, CONSTRUCTOR, parameterFor } from "../../java/types/overloads.js";
import {
  ancestryOf,
  arrayOf,
  BOOLEAN,
  boxed,
  elementType,
  factsOf,
  fieldType,
  hasMethod,
  INT,
  isPrimitive,
  type JavaType,
  known,
  named,
  OBJECT,
  STRING,
} from "../../java/types/types.js";
import { isTypeName, ownerOfImported } from "../term.js";

const NULL = named("null");
const WIDENING = ["byte", "short", "int", "long", "float", "double"];
const CONDITION = /^(==|!=|<|>|<=|>=|&&|\|\||!)$/;

export function isCall({ type }: Syntax): boolean {
  return type === "method_invocation" || type === "object_creation_expression";
}

/** The declaration of the local variable or parameter that a name means. */
export function localNamed(name: Syntax): Declared | undefined {
  for (let scope = name.parent; scope; scope = scope.parent) {
    if (scope.type === "local_variable_declaration" || scope.type === "resource") continue;
    const groups = scope.type === "switch_block" ? scope.children : [scope];
    const own = scope.type === "catch_clause" ? scope.children.flatMap(declaredBy) : groups.flatMap(localsOf);
    const found = own.find((local) => local.name === name.text && (local.type?.start ?? 0) <= name.start);
    const isInClause = scope.field("resources") && name.start >= (scope.field("body")?.end ?? 0);
    if (found && !isInClause) return found;
  }
  return undefined;
}

/**
 * Static types, as the compiler sees them. A graph knows all that a value may be, which is more than the code may
 * rely on. Whatever is in doubt is undefined.
 */
export class Typing {
  private readonly types: Map<Syntax, JavaType | undefined>;

  constructor(
    readonly file: JavaFile,
    given?: ReadonlyMap<Syntax, JavaType>,
  ) {
    this.types = new Map(given);
  }

  typeOf(node: Syntax | undefined): JavaType | undefined {
    if (node && !this.types.has(node)) {
      this.types.set(node, undefined);
      this.types.set(node, known(this.infer(withoutParentheses(node))));
    }
    return node && this.types.get(node);
  }

  /** The methods or constructors that a call may mean, likeliest first. */
  calleesOf(call: Syntax): Callee[] {
    const name = call.field("name")?.text ?? CONSTRUCTOR;
    const owner = this.ownerOf(call);
    return owner ? calleesOf(owner, name, this.argumentsOf(call)) : [];
  }

  /** The one that the call is sure to compile with. */
  provenCallee(call: Syntax): Callee | undefined {
    const args = this.argumentsOf(call);
    const object = call.field("object");
    const fitting = this.calleesOf(call).filter(
      (callee) =>
        args.every((arg, i) => accepts(parameterFor(callee, i, arg), arg)) &&
        agreesOnVariables(callee, args) &&
        (callee.facts.isStatic || !object || !isTypeName(object, this.file)) &&
        (!callee.facts.isPrivate || this.file.scope.classesAround(call).some(({ name }) => name === callee.owner.name)),
    );
    // With `null`, or with an argument of unknown type, overloads could be ambiguous.
    const isVague = args.some((arg) => arg === undefined || arg === NULL);
    const rivals = this.calleesOf(call).filter(({ isContender }) => isContender);
    return isVague && rivals.length > 1 && args.includes(NULL) ? undefined : fitting[0];
  }

  /** As the declaration of a local variable, or of a field of this file, spells it. */
  declaredTypeOf(variable: Syntax | undefined): Syntax | undefined {
    const name = variable?.field("object")?.type === "this" ? variable.field("field") : variable;
    if (name?.type !== "identifier") return undefined;
    const local = name === variable ? localNamed(name) : undefined;
    if (local) return local.type?.text === "var" ? undefined : local.type;
    const owner = this.file.scope.classesAround(name).find(({ type }) => fieldType(type, name.text));
    return owner?.fieldDeclaration(name.text)?.type;
  }

  ownerOf(call: Syntax): JavaType | undefined {
    const [object, name] = [call.field("object"), call.field("name")];
    if (!name) return this.file.scope.resolve(call.field("type"));
    if (object) return this.typeOf(object);
    const around = this.file.scope.classesAround(call).find(({ type }) => hasMethod(type, name.text));
    return (
      around?.type ?? this.importedOwner(name) ?? (hasMethod(named(OBJECT), name.text) ? named(OBJECT) : undefined)
    );
  }

  private importedOwner(name: Syntax): JavaType | undefined {
    const owner = ownerOfImported(name, this.file);
    return owner === undefined ? undefined : this.file.scope.imports.qualified(owner);
  }

  private argumentsOf(call: Syntax): Argument[] {
    return (call.field("arguments")?.children ?? []).map((arg) =>
      arg.type === "lambda_expression" || arg.type === "method_reference" ? { arity: undefined } : this.typeOf(arg),
    );
  }

  private infer(node: Syntax): JavaType | undefined {
    const { scope } = this.file;
    if (isTypeName(node, this.file)) return scope.resolvePath(node.text.split(/\s*\.\s*/), node);
    switch (node.type) {
      case "identifier":
        return this.typeOfName(node);
      case "this":
        return scope.classesAround(node)[0]?.type;
      case "field_access": {
        const [owner, name] = [this.typeOf(node.field("object")), node.field("field")?.text ?? ""];
        return owner?.name === "[]" ? INT : owner && fieldType(owner, name);
      }
      case "method_invocation":
        return this.calleesOf(node)[0]?.returns;
      case "object_creation_expression":
      case "cast_expression":
        return scope.resolve(node.field("type"));
      case "array_creation_expression": {
        const element = scope.resolve(node.field("type"));
        return element && arrayOf(element, dimensionsOf(node));
      }
      case "array_access":
        return elementType(this.typeOf(node.field("array")));
      case "binary_expression":
      case "unary_expression":
        return this.typeOfOperation(node);
      case "ternary_expression": {
        const [one, other] = [this.typeOf(node.field("consequence")), this.typeOf(node.field("alternative"))];
        return one?.name === other?.name ? one : undefined;
      }
      case "assignment_expression":
        return this.typeOf(node.field("left"));
      default:
        return typeOfLiteral(node);
    }
  }

  private typeOfName(name: Syntax): JavaType | undefined {
    const { scope } = this.file;
    const local = localNamed(name);
    if (local) return local.type?.text === "var" ? this.typeOf(local.value) : local.type && scope.typeOf(local);
    if (this.mayBePatternVariable(name)) return undefined;
    const owners = [...scope.classesAround(name).map(({ type }) => type), this.importedOwner(name)];
    return owners.reduce<JavaType | undefined>(
      (found, owner) => found ?? (owner && fieldType(owner, name.text)),
      undefined,
    );
  }

  private mayBePatternVariable(name: Syntax): boolean {
    let member = name;
    while (member.parent && !CLASS_BODIES.has(member.parent.type)) member = member.parent;
    return member
      .descendants()
      .some(
        ({ text, type, role, parent }) =>
          type === "identifier" &&
          role !== "left" &&
          /instanceof|pattern/.test(parent?.type ?? "") &&
          text === name.text,
      );
  }

  private typeOfOperation(node: Syntax): JavaType | undefined {
    const operator = node.field("operator")?.type ?? "";
    if (CONDITION.test(operator)) return BOOLEAN;
    const sides = /^(<<|>>)/.test(operator) ? ["left"] : ["right", "left", "operand"];
    const types = sides.flatMap((role) => node.fields(role)).map((operand) => this.typeOf(operand));
    if (operator === "+" && types.some((type) => type?.name === STRING.name)) return STRING;
    const ranks = types.map((type) => (type ? WIDENING.indexOf(type.name === "char" ? "int" : unboxed(type)) : -1));
    return ranks.includes(-1) ? undefined : named(WIDENING[Math.max(WIDENING.indexOf("int"), ...ranks)] ?? "int");
  }
}

/** Where a type variable ties a container to another argument, only the very same type is sure to do. */
function agreesOnVariables({ facts, parameters }: Callee, args: Argument[]): boolean {
  const mentions = (type: JavaType, variable: string): boolean =>
    (type.variable ?? type.name) === variable || type.args.some((arg) => mentions(arg, variable));
  const shared = facts.typeParameters.filter(
    (each) => facts.parameters.filter((type) => mentions(type, each)).length > 1,
  );
  return facts.parameters.every((formal, i) => {
    const given = args[i];
    if (formal.name === "[]" || !given || "arity" in given) return true;
    const view = ancestryOf(given).types.find(({ name }) => name === formal.name);
    return formal.args.every((arg, j) => {
      const [own, bound] = [view?.args[j], parameters[i]?.args[j]];
      return (
        !own ||
        !shared.some((each) => arg.args.length === 0 && mentions(arg, each)) ||
        (!!known(own) && own.name === bound?.name)
      );
    });
  });
}

function typeOfLiteral({ type, text }: Syntax): JavaType | undefined {
  if (type === "true" || type === "false" || type === "instanceof_expression") return BOOLEAN;
  if (type === "string_literal") return STRING;
  if (type === "character_literal") return named("char");
  if (type === "class_literal") return named("java.lang.Class");
  if (type.endsWith("floating_point_literal")) return named(/f$/i.test(text) ? "float" : "double");
  if (type.endsWith("integer_literal")) return /l$/i.test(text) ? named("long") : INT;
  return type === "null_literal" ? NULL : undefined;
}

function unboxed({ name }: JavaType): string {
  return WIDENING.find((primitive) => boxed(named(primitive)).name === name) ?? name;
}

/** Whether a value of one type is sure to be allowed where another is asked for. */
export function accepts(wanted: JavaType, given: Argument): boolean {
  if (given && "arity" in given) return !isPrimitive(wanted) && wanted.name !== OBJECT;
  if (!known(wanted) || wanted.name === OBJECT) return given?.name !== "void";
  if (!given) return false;
  if (given === NULL) return !isPrimitive(wanted);
  if (isPrimitive(wanted)) {
    const rank = WIDENING.indexOf(given.name === "char" ? "int" : unboxed(given));
    return boxed(wanted).name === boxed(given).name || (rank >= 0 && rank <= WIDENING.indexOf(wanted.name));
  }
  const view = ancestryOf(boxed(given)).types.find(({ name }) => name === wanted.name);
  if (!view) return false;
  // A raw type, or a diamond, fits any arguments.
  if (given.args.length === 0 && factsOf(given)?.parameters.length) return true;
  return wanted.args.every((arg, i) => {
    const own = view.args[i];
    if (!own) return true;
    if (wanted.name === "[]" && (isPrimitive(arg) || isPrimitive(own))) return arg.name === own.name;
    return accepts(arg, known(own));
  });
}
