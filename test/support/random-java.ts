import fc from "fast-check";

const file = fc.constantFrom("a", "b", "a.getParentFile()");
const call = fc
  .tuple(file, fc.constantFrom("exists", "delete", "mkdirs", "canRead"))
  .map(([on, name]) => `${on}.${name}()`);
const test = fc.oneof(
  call,
  call.map((inner) => `!${inner}`),
  file.map((value) => `${value} != null`),
  fc.tuple(call, fc.constantFrom("&&", "||"), call).map((parts) => parts.join(" ")),
);

const { block } = fc.letrec((tie) => {
  const inner = tie("block") as fc.Arbitrary<string>;
  return {
    block: fc.array(tie("statement"), { minLength: 1, maxLength: 3 }).map((statements) => statements.join(" ")),
    statement: fc.oneof(
      { maxDepth: 2, depthIdentifier: "statement" },
      call.map((expression) => `${expression};`),
      call.map((expression) => `${expression};`),
      fc.constantFrom("a = b;", "b = new File(a, name);", "a.renameTo(b);", "log(a + name);"),
      test.map((condition) => `if (${condition}) return;`),
      fc.tuple(test, inner).map(([condition, body]) => `if (${condition}) { ${body} }`),
      fc.tuple(test, inner).map(([condition, body]) => `while (${condition}) { ${body} }`),
      inner.map((body) => `for (File each : a.listFiles()) { ${body} }`),
      inner.map((body) => `synchronized (a) { ${body} }`),
      inner.map((body) => `later(() -> { ${body} });`),
      inner.map((body) => `switch (name) { case "x": ${body} break; default: }`),
      fc.tuple(inner, inner).map(([body, handler]) => `try { ${body} } catch (SecurityException e) { ${handler} }`),
      fc.tuple(inner, inner).map(([body, cleanup]) => `try { ${body} } finally { ${cleanup} }`),
    ),
  };
});

/** Statements about two files, `a` and `b`. The vocabulary is small, so that patterns often nearly match. */
export const methodBody = block as fc.Arbitrary<string>;
