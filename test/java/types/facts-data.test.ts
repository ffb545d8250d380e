import { readFileSync } from "node:fs";
import { PackageFacts } from "../../../src/java/types/facts-file.js";
import { filesIn, typeFacts } from "../../../src/java/types/facts.js";
import type { TypeRef } from "../../../src/java/types/type-ref.js";

interface Declaration {
  packageName: string;
  name: string;
  text: string;
  members: string[];
}

function declarationsIn(folder: Parameters<typeof filesIn>[0]): Declaration[] {
  return filesIn(folder).flatMap(([packageName, path]) =>
    readFileSync(path, "utf8")
      .split("\n\n")
      .filter((text) => !text.startsWith("#"))
      .map((text) => ({
        packageName,
        name: `${packageName}.${/[A-Z][\w.]*/.exec(text)![0]}`,
        text,
        members: text.trimEnd().split("\n").slice(1),
      })),
  );
}

const generated = declarationsIn("facts/generated");
const written = declarationsIn("facts/written");

const namesIn = (type: TypeRef): string[] => [type.name, ...type.args.flatMap(namesIn)];

/** Parses each of its lines. */
function typesNamedBy({ name, members }: Declaration): string[] {
  const facts = typeFacts(name)!;
  const ofMembers = members.flatMap((line) => {
    const member = /(\w+)(?:[(<]| \S+$)/.exec(line)![1]!;
    if (!line.includes("(")) return namesIn(facts.field(member)!);
    if (facts.methods(member).length === 0) throw new Error(`${name} lost its line: ${line}`);
    return facts.methods(member).flatMap((m) => [...[m.returns, ...m.parameters].flatMap(namesIn), ...m.throws]);
  });
  return [...new Set([...facts.supertypes.flatMap(namesIn), ...ofMembers])];
}

test.each([
  ["generated", generated],
  ["written", written],
])("the %s facts declare each type once, and its supertypes resolve", (_, declarations) => {
  expect(new Set(declarations.map(({ name }) => name)).size).toBe(declarations.length);
  const supertypes = declarations.flatMap(({ name }) => typeFacts(name)!.supertypes.map((type) => type.name));
  expect(supertypes.filter((name) => !typeFacts(name))).toEqual([]);
});

test("no generated name is wrongly taken for one in java.lang", () => {
  const implicit = generated.flatMap(typesNamedBy).filter((name) => /^java\.lang\.[A-Z]/.test(name));
  expect(implicit.filter((name) => !typeFacts(name))).toEqual([]);
});

test("the written facts misspell no type", () => {
  const fromJars = new Set(generated.flatMap(typesNamedBy));
  const named = written.flatMap(typesNamedBy).filter((name) => name.includes("."));
  expect(named.filter((name) => !typeFacts(name) && !fromJars.has(name))).toEqual([]);
});

test("the written facts repeat nothing that is generated, and name type parameters alike", () => {
  const additions = written.flatMap((own) =>
    generated.filter(({ name }) => name === own.name).map((of) => ({ own, of })),
  );
  expect(additions).not.toHaveLength(0);
  for (const { own, of } of additions) {
    const alone = new PackageFacts(own.packageName, own.text);
    const merged = typeFacts(own.name)!;
    expect(alone.type(alone.typeNames()[0]!)?.parameters).toEqual(merged.parameters);
    expect(new Set(merged.supertypes.map(({ name }) => name)).size).toBe(merged.supertypes.length);
    expect(own.members.filter((line) => of.members.includes(line))).toEqual([]);
  }
});
