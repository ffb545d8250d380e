import { readdirSync, readFileSync } from "node:fs";
import { PackageFacts } from "../../src/java/types/facts-file.js";
import { isCommonMethodName, typeFacts } from "../../src/java/types/facts.js";
import { packageFile } from "../../src/support/package-files.js";
import type { TypeRef } from "../../src/java/types/type-ref.js";

const type = (name: string, ...args: TypeRef[]): TypeRef => ({ name, args });

function ancestors(name: string): string[] {
  return (typeFacts(name)?.supertypes ?? []).flatMap((supertype) => [supertype.name, ...ancestors(supertype.name)]);
}

describe("typeFacts", () => {
  test("gives type parameters and generic supertypes", () => {
    const map = typeFacts("java.util.concurrent.ConcurrentMap");
    expect(map?.parameters).toEqual(["K", "V"]);
    expect(map?.supertypes).toEqual([type("java.util.Map", type("K"), type("V"))]);
  });

  test("qualifies nested types, and finds them by that name", () => {
    expect(typeFacts("java.util.Map")?.methods("entrySet")[0]?.returns).toEqual(
      type("java.util.Set", type("java.util.Map.Entry", type("K"), type("V"))),
    );
    expect(typeFacts("java.util.Map.Entry")?.methods("getKey")[0]?.returns).toEqual(type("K"));
  });

  test("describes a static generic method with variable arity", () => {
    expect(typeFacts("java.util.Arrays")?.methods("asList")).toEqual([
      {
        typeParameters: ["T"],
        parameters: [type("[]", type("T"))],
        varargs: true,
        isStatic: true,
        returns: type("java.util.List", type("T")),
        fluent: false,
        throws: [],
      },
    ]);
  });

  test("describes constructors, with their exceptions", () => {
    expect(typeFacts("java.io.FileReader")?.methods("new")).toContainEqual(
      expect.objectContaining({
        parameters: [type("java.lang.String")],
        returns: type("java.io.FileReader"),
        throws: ["java.io.FileNotFoundException"],
      }),
    );
  });

  test("describes fields", () => {
    expect(typeFacts("java.lang.System")?.field("out")).toEqual(type("java.io.PrintStream"));
    expect(typeFacts("android.content.Intent")?.field("ACTION_VIEW")).toEqual(type("java.lang.String"));
    expect(typeFacts("java.lang.System")?.field("exit")).toBeUndefined();
  });

  test.each([
    ["java.lang.String", "final"],
    ["java.util.concurrent.TimeUnit", "final"],
    ["java.util.Map.Entry", "interface"],
    ["java.util.ArrayList", "class"],
  ])("the kind of %s is %s", (name, kind) => {
    expect(typeFacts(name)?.kind).toBe(kind);
  });

  test("leaves the kind open where the file does not give it", () => {
    expect(new PackageFacts("shop", "Cart\n").type("Cart")).toMatchObject({ name: "shop.Cart", kind: undefined });
  });

  test("lists the names of a type's own methods", () => {
    const facts = new PackageFacts("shop", "class Cart\n  size int\n  new()\n  add(int) void\n  add(long) void\n");
    expect(facts.type("Cart")?.methodNames?.()).toEqual(["add"]);
  });

  test("leaves inherited methods to the supertype", () => {
    expect(typeFacts("java.util.ArrayList")?.methods("stream")).toEqual([]);
  });

  test.each([
    ["java.lang.StringBuilder", "append", true],
    ["java.nio.ByteBuffer", "flip", true],
    ["java.net.http.HttpRequest.Builder", "header", true],
    ["android.content.Intent", "setType", true],
    ["java.nio.ByteBuffer", "slice", false],
    ["java.util.stream.Stream", "filter", false],
    ["java.lang.String", "trim", false],
    ["java.math.BigDecimal", "add", false],
    ["java.time.LocalDate", "adjustInto", false],
  ])("%s.%s returns its receiver: %s", (owner, name, fluent) => {
    const overloads = typeFacts(owner)?.methods(name) ?? [];
    expect(new Set(overloads.map((method) => method.fluent))).toEqual(new Set([fluent]));
  });

  test.each([
    ["androidx.appcompat.app.AppCompatActivity", "android.content.Context"],
    ["android.support.v7.app.AppCompatActivity", "android.support.v4.app.FragmentActivity"],
    ["android.database.MatrixCursor", "android.database.Cursor"],
    ["org.apache.hadoop.fs.FSDataInputStream", "java.io.InputStream"],
    ["javax.swing.JButton", "java.awt.Component"],
  ])("%s is a %s", (subtype, supertype) => {
    expect(ancestors(subtype)).toContain(supertype);
  });

  test.each(["", "int", "String", "java.util", "java.util.Missing", "com.example.Order", "../jdk/java.util.List"])(
    "knows nothing of %j",
    (name) => {
      expect(typeFacts(name)).toBeUndefined();
    },
  );

  test("names a malformed line", () => {
    const facts = new PackageFacts("shop", "Cart\n  add(int, int) void\n");
    expect(() => facts.type("Cart")?.methods("add")).toThrow(/shop\.Cart.*add\(int, int\)/);
  });
});

describe("the data", () => {
  const declarations = ["jdk", "libraries"].flatMap((folder) =>
    readdirSync(packageFile(`facts/${folder}`)).flatMap((file) =>
      readFileSync(packageFile(`facts/${folder}/${file}`), "utf8")
        .split("\n\n")
        .filter((block) => !block.startsWith("#"))
        .map((block) => {
          const [heading = "", ...members] = block.trimEnd().split("\n");
          return { folder, name: file.replace(/txt$/, "") + /[A-Z][\w.]*/.exec(heading)![0], members };
        }),
    ),
  );

  function typesOfMember(owner: string, line: string): TypeRef[] {
    const facts = typeFacts(owner)!;
    const name = /(\w+)(?:[(<]| \S+$)/.exec(line)![1]!;
    if (!line.includes("(")) return [facts.field(name)!];
    expect(facts.methods(name)).not.toHaveLength(0);
    return facts.methods(name).flatMap((m) => [m.returns, ...m.parameters, ...m.throws.map((thrown) => type(thrown))]);
  }

  const namesIn = (ref: TypeRef): string[] => [ref.name, ...ref.args.flatMap(namesIn)];

  test("declares each type once", () => {
    expect(new Set(declarations.map(({ name }) => name)).size).toBe(declarations.length);
  });

  test("names only supertypes that resolve", () => {
    expect(declarations.flatMap(({ name }) => ancestors(name)).filter((name) => !typeFacts(name))).toEqual([]);
  });

  test("parses, and misspells no type in the libraries or in java.lang", () => {
    const unknown = declarations.flatMap(({ folder, name, members }) =>
      members
        .flatMap((line) => typesOfMember(name, line).flatMap(namesIn))
        .filter((used) => (folder === "libraries" ? used.includes(".") : /^java\.lang\.[A-Z]/.test(used)))
        .filter((used) => !typeFacts(used)),
    );
    expect(unknown).toEqual([]);
  });
});

describe("isCommonMethodName", () => {
  test.each("next close put remove delete size skip await invoke rename encode inject getName toString".split(" "))(
    "%s says nothing about its receiver",
    (name) => {
      expect(isCommonMethodName(name)).toBe(true);
    },
  );

  test.each("mkdirs listFiles moveToFirst createNewFile getSupportActionBar findViewById".split(" "))(
    "%s is distinctive",
    (name) => {
      expect(isCommonMethodName(name)).toBe(false);
    },
  );
});
