import { CLASS_BODIES, type Declared, localsOf } from "../../java/syntax/declarations.js";
import type { SourceClass } from "../../java/types/source-class.js";
import { fieldType, type JavaType, known } from "../../java/types/types.js";
import type { Builder } from "./builder.js";
import { describeField } from "./fields.js";
import { addType, isLogic, type Operand, UseSink, type Value } from "./values.js";

export interface JavaVariable {
  name: string;
  type: JavaType | undefined;
  initial: Operand | undefined;
  isField: boolean;
  inScope: boolean;
}

/** Resolves names to locals, to the locals of an enclosing method, and to fields. */
export class Variables {
  private readonly locals = new Map<string, JavaVariable[]>();
  private readonly declared: JavaVariable[] = [];
  private readonly outer = new Map<string, JavaVariable | undefined>();
  private readonly fields = new Map<string, JavaVariable>();
  private readonly receivers = new Map<JavaType, Value>();
  private enclosing: SourceClass[] | undefined;

  constructor(private readonly builder: Builder) {}

  /** The classes around the method, innermost first. */
  get classes(): SourceClass[] {
    return (this.enclosing ??= this.builder.scope.classesAround(this.builder.method.syntax));
  }

  inScope<T>(build: () => T): T {
    const count = this.declared.length;
    const result = build();
    for (const variable of this.declared.splice(count)) {
      variable.inScope = false;
      this.locals.get(variable.name)?.pop();
    }
    return result;
  }

  declare(name: string, declaredType: JavaType | undefined, initial: Operand | undefined): void {
    const type = declaredType ?? (initial && !isLogic(initial) ? initial.type : undefined);
    const variable: JavaVariable = { name, type, initial: undefined, isField: false, inScope: true };
    variable.initial = initial && heldBy(variable, initial);
    this.declared.push(variable);
    this.locals.set(name, [...(this.locals.get(name) ?? []), variable]);
  }

  declareParameter(parameter: Declared, inferred?: JavaType): Value {
    const type = this.builder.scope.typeOf(parameter) ?? inferred;
    const value = this.builder.value("parameter", type);
    this.declare(parameter.name, type, value);
    return value;
  }

  local(name: string): JavaVariable | undefined {
    return this.locals.get(name)?.at(-1);
  }

  /** A variable whose declaration is in the file or in the library facts. */
  find(name: string): JavaVariable | undefined {
    const local = this.local(name);
    if (local) return local;
    if (!this.outer.has(name)) this.outer.set(name, this.findOutside(name));
    return this.outer.get(name);
  }

  /** A field of this object, even if it is inherited from a class that the file does not show. */
  field(name: string): JavaVariable {
    let variable = this.fields.get(name);
    if (!variable) {
      const owner = this.classes.find(({ type }) => fieldType(type, name))?.type;
      variable = this.external(name, owner && known(fieldType(owner, name)), undefined);
      if (owner && variable.initial && !isLogic(variable.initial)) describeField(variable.initial.data, owner, name);
      this.fields.set(name, variable);
    }
    return variable;
  }

  read(variable: JavaVariable): Operand {
    const { builder } = this;
    // Code that does not compile may read a local before it has a value.
    const operand = builder.flows.read(variable) ?? (variable.initial = builder.value("result", variable.type));
    return isLogic(operand) || !variable.type ? operand : { ...operand, type: variable.type };
  }

  assign(variable: JavaVariable, operand: Operand): void {
    this.builder.flows.write(variable, heldBy(variable, operand));
  }

  /** `this`, of the given class. */
  receiver(type: JavaType): Value {
    const value = this.receivers.get(type) ?? this.builder.value("this", type);
    this.receivers.set(type, value);
    return { ...value, sink: new UseSink() };
  }

  private findOutside(name: string): JavaVariable | undefined {
    const { scope, method } = this.builder;
    for (let node = method.syntax.parent; node; node = node.parent) {
      if (CLASS_BODIES.has(node.type) && fieldType(scope.classOf(node).type, name)) return this.field(name);
      const captured = localsOf(node).find((local) => local.name === name);
      if (captured) return this.external(name, scope.typeOf(captured), scope.evidentType(captured.value));
    }
    return undefined;
  }

  private external(name: string, type: JavaType | undefined, initialized: JavaType | undefined): JavaVariable {
    const initial = this.builder.value("field", type);
    initial.data.name = name;
    addType(initial.data, initialized);
    return { name, type, initial, isField: true, inScope: true };
  }
}

function heldBy(variable: JavaVariable, operand: Operand): Operand {
  if (!isLogic(operand)) {
    addType(operand.data, variable.type);
    operand.data.name ??= variable.name;
  }
  return operand;
}
