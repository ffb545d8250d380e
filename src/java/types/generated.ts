import type { MethodFacts } from "./facts.js";
import type { JavaType } from "./types.js";

export interface GeneratedClass {
  members: GeneratedMembers;
  parameters: readonly string[];
  supertypes: JavaType[];
}

/** Members that the compiler or Lombok adds to a class. Types are worked out when a member is asked for. */
export class GeneratedMembers {
  readonly fields = new Map<string, () => JavaType>();
  readonly methods = new Map<string, (() => MethodFacts)[]>();
  readonly types = new Map<string, () => JavaType>();

  addMethod(name: string, describe: () => Partial<MethodFacts> & Pick<MethodFacts, "returns">): void {
    const method = (): MethodFacts => ({
      typeParameters: [],
      parameters: [],
      varargs: false,
      isStatic: false,
      fluent: false,
      throws: [],
      ...describe(),
    });
    if (!this.methods.get(name)?.push(method)) this.methods.set(name, [method]);
  }
}
