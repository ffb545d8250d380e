import { typeFacts } from "../../java/types/facts.js";
import { type Syntax, withoutParentheses } from "../../java/syntax/syntax.js";
import {
  ancestryOf,
  elementType,
  factsOf,
  fieldType,
  INT,
  type JavaType,
  known,
  simpleName,
  UNKNOWN,
} from "../../java/types/types.js";
import { type Builder, pureKey } from "./builder.js";
import { evaluate, valueOf } from "./expressions.js";
import { describeField } from "./fields.js";
import { Label } from "../graph.js";
import type { Operand, Value } from "./values.js";
import type { JavaVariable } from "./variables.js";

const CONSTANT_NAME = /^[A-Z][A-Z\d_]+$/;
/** No package name is longer, and chains of fields may be. */
const MAX_NAME_SEGMENTS = 16;

export function thisValue(builder: Builder): Value {
  return builder.variables.receiver(builder.variables.classes[0]?.type ?? UNKNOWN);
}

export function readName(builder: Builder, node: Syntax): Operand {
  const { variables } = builder;
  const variable = variables.find(node.text);
  const owner = variable ? undefined : importedFrom(builder, node.text);
  return owner ? readStatic(builder, owner, node.text) : variables.read(variable ?? variables.field(node.text));
}

/** The class from which a static import brings a field. */
function importedFrom({ scope: { imports }, variables }: Builder, name: string): JavaType | undefined {
  const imported = imports.imported(name);
  if (imported) return imports.qualified(imported.slice(0, imported.lastIndexOf(".")));
  const owners = imports.staticWildcards.map((owner) => imports.qualified(owner));
  const declaring = owners.find((owner) => fieldType(owner, name));
  if (declaring || !CONSTANT_NAME.test(name)) return declaring;
  // A constant is also certain where just one class that the file does not show could have it.
  const [only, ...others] = owners.filter((owner) => !factsOf(owner));
  return only && others.length === 0 && !variables.classes.some(({ type }) => ancestryOf(type).open) ? only : undefined;
}

export function readField(builder: Builder, node: Syntax): Operand {
  const [object, field] = [node.field("object"), node.field("field") ?? node];
  const variable = variableNamedBy(builder, node);
  if (variable) return builder.variables.read(variable);
  const owner = object && typeNamedBy(builder, object);
  if (owner) return field.type === "this" ? builder.variables.receiver(owner) : readStatic(builder, owner, field.text);
  return readMember(builder, valueOf(builder, object), field);
}

/** The class that an expression such as `Map.Entry` names, unless it is a value. */
export function typeNamedBy(builder: Builder, node: Syntax): JavaType | undefined {
  if (node.type.endsWith("_type") || node.type.endsWith("type_identifier")) return builder.scope.resolve(node);
  const path: string[] = [];
  let first: Syntax | undefined = node;
  for (; first?.type === "field_access" && path.length < MAX_NAME_SEGMENTS; first = first.field("object")) {
    path.unshift(first.field("field")?.text ?? "");
  }
  if (first?.type !== "identifier") return undefined;
  path.unshift(first.text);
  const last = path.at(-1) ?? "";
  if (!/^[A-Z]/.test(last) || builder.variables.find(first.text)) return undefined;
  const type = builder.scope.resolvePath(path, node);
  // As in `Key.A` or `Mode.Off`, a field need not be named like a constant.
  const owner = path.length > 1 ? builder.scope.resolvePath(path.slice(0, -1), node) : undefined;
  if (owner && /^[A-Z]/.test(path.at(-2) ?? "") && fieldType(owner, last)) return undefined;
  if (!type || !CONSTANT_NAME.test(last)) return type;
  // In capitals it is a constant, unless it is known as a type, as URL is.
  const imported = path.length === 1 ? builder.scope.imports.imported(last) : undefined;
  const isTopLevelImport = imported !== undefined && !/\.[A-Z].*\./.test(imported);
  return isTopLevelImport || (type.source ?? typeFacts(type.name)) ? type : undefined;
}

/** The local or the field of this object that an expression names: `this.x` is `x`. */
export function variableNamedBy(builder: Builder, node: Syntax): JavaVariable | undefined {
  const { variables } = builder;
  if (node.type === "identifier") return variables.find(node.text) ?? variables.field(node.text);
  const [object, field] = [node.field("object"), node.field("field")];
  if (!object || field?.type !== "identifier") return undefined;
  const isThis = ["this", "super"].includes((object.field("field") ?? object).type);
  const owner = isThis || object.type !== "identifier" ? undefined : typeNamedBy(builder, object);
  const isOwn = isThis || variables.classes.some(({ type }) => type === owner && factsOf(type)?.field(field.text));
  return isOwn ? variables.field(field.text) : undefined;
}

type NewValue = (read: () => Operand, type: JavaType | undefined) => Operand;

/** Assigning a local only renames a value; anything else is a store. */
export function assign(builder: Builder, written: Syntax, at: Syntax, compute: NewValue): Operand {
  const target = withoutParentheses(written);
  const variable = variableNamedBy(builder, target);
  if (variable) {
    const operand = compute(() => builder.variables.read(variable), variable.type);
    if (variable.isField) store(builder, at, builder.compute(operand));
    const source = variable.isField && at.type === "=" ? at.parent?.field("right") : undefined;
    const stored = source && variableNamedBy(builder, source) === variable ? builder.nodes.at(-1) : undefined;
    if (stored?.kind === "action") stored.reflexive = true;
    builder.variables.assign(variable, operand);
    return operand;
  }
  const [object, field] = [target.field("object") ?? target.field("array"), target.field("field")];
  if (!object || typeNamedBy(builder, object)) {
    return store(builder, at, builder.compute(compute(() => evaluate(builder, target), undefined)));
  }
  const owner = valueOf(builder, object);
  const index = field ? undefined : valueOf(builder, target.field("index"));
  const read = (): Value =>
    field ? readMember(builder, owner, field) : builder.value("result", elementType(owner.type));
  const value = store(builder, at, builder.compute(compute(read, undefined)), owner, index);
  const inputs = [{ label: "recv", data: owner.data } as const];
  if (field) builder.overwrite(pureKey(`.${field.text}`, inputs), value);
  else if (index) builder.overwrite(pureKey(Label.index, [...inputs, { label: "para0", data: index.data }]), value);
  return value;
}

export function store(builder: Builder, at: Syntax, value: Value, owner?: Value, index?: Value): Value {
  const step = builder.action(index ? Label.storeElement : Label.store, at);
  if (owner) builder.connect(step, "recv", owner, "dereferenced");
  builder.connect(step, "para0", value, "escapes");
  if (index) builder.connect(step, "para1", index, "read");
  return value;
}

function readStatic(builder: Builder, owner: JavaType, name: string): Value {
  const constant = builder.constant("constant", `${simpleName(owner.name)}.${name}`, known(fieldType(owner, name)));
  describeField(constant.data, owner, name);
  return constant;
}

function readMember(builder: Builder, owner: Value, field: Syntax): Value {
  const { origin, value } = owner.data;
  // As in `R.id.title`.
  if (origin === "constant" && !owner.type)
    return builder.constant("constant", `${value ?? ""}.${field.text}`, undefined);
  const step = builder.action(`.${field.text}`, field);
  builder.connect(step, "recv", owner, "dereferenced");
  return builder.definePure(
    step,
    owner.type?.name === "[]" ? INT : owner.type && known(fieldType(owner.type, field.text)),
  );
}
