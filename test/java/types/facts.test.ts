import { PackageFacts } from "../../../src/java/types/facts-file.js";
import { isCommonMethodName, typeFacts } from "../../../src/java/types/facts.js";
import type { TypeRef } from "../../../src/java/types/type-ref.js";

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

  test.each([
    ["java.util.Comparator", "compare", true],
    ["java.util.Comparator", "reversed", false],
    ["java.util.Comparator", "naturalOrder", false],
    ["java.util.AbstractList", "get", undefined],
  ])("%s.%s is abstract: %s", (owner, name, isAbstract) => {
    expect(typeFacts(owner)?.methods(name)).toHaveLength(1);
    expect(typeFacts(owner)?.methods(name)[0]?.isAbstract).toBe(isAbstract);
  });

  test("gives the bound of a result that no argument decides", () => {
    expect(typeFacts("com.fasterxml.jackson.databind.ObjectMapper")?.methods("valueToTree")[0]?.returns).toEqual(
      type("com.fasterxml.jackson.databind.JsonNode"),
    );
  });

  test("leaves inherited methods to the supertype", () => {
    expect(typeFacts("java.util.ArrayList")?.methods("stream")).toEqual([]);
  });

  test.each([
    ["java.lang.StringBuilder", "append", true],
    ["java.nio.ByteBuffer", "flip", true],
    ["java.net.http.HttpRequest.Builder", "header", true],
    ["android.content.Intent", "setType", true],
    ["okhttp3.Request.Builder", "url", true],
    ["io.netty.bootstrap.AbstractBootstrap", "option", true],
    ["jakarta.persistence.TypedQuery", "setMaxResults", true],
    ["io.netty.buffer.ByteBuf", "copy", false],
    ["io.reactivex.rxjava3.core.Single", "subscribeOn", false],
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
    ["reactor.core.publisher.Mono", "org.reactivestreams.Publisher"],
    ["androidx.fragment.app.DialogFragment", "androidx.lifecycle.LifecycleOwner"],
    ["jakarta.persistence.EntityManager", "java.lang.AutoCloseable"],
    ["okhttp3.Response", "java.lang.AutoCloseable"],
    ["org.apache.hc.client5.http.impl.classic.CloseableHttpResponse", "java.io.Closeable"],
    ["jakarta.persistence.TypedQuery", "jakarta.persistence.Query"],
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

describe("written facts", () => {
  const generated = "final Cart<T> : Iterable<T>\n  add(T) void\n  total() int\n";
  const written = "Cart<T> : AutoCloseable\n  add(T,int) void\n  total() long\n\nReceipt\n  cart Cart<?>\n";
  const shop = new PackageFacts("shop", `${generated}\n${written}`);
  const cart = shop.type("Cart");

  test("add supertypes and overloads to a generated type, which keeps its kind", () => {
    expect(cart?.kind).toBe("final");
    expect(cart?.supertypes).toEqual([type("java.lang.Iterable", type("T")), type("java.lang.AutoCloseable")]);
    expect(cart?.methods("add").map(({ parameters }) => parameters.length)).toEqual([1, 2]);
  });

  test("replace a generated method that has the same parameters", () => {
    expect(cart?.methods("total").map(({ returns }) => returns)).toEqual([type("long")]);
  });

  test("share the package with the generated types", () => {
    expect(shop.typeNames()).toEqual(["Cart", "Receipt"]);
    expect(shop.type("Receipt")?.field("cart")).toEqual(type("shop.Cart", type("?")));
  });

  test("are read together with the generated file", () => {
    expect(typeFacts("org.json.JSONObject")?.methodNames?.()).toEqual(expect.arrayContaining(["optLong", "keySet"]));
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
