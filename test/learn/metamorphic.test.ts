import fc from "fast-check";
import { flags, learn } from "../support/engine.js";

/** How one program is written. No choice here changes what it does. */
const style = fc.record({
  names: fc.shuffledSubarray(["a", "cursor", "it", "$x", "größe", "value"], { minLength: 2, maxLength: 2 }),
  extractsTest: fc.boolean(),
  extractsSubject: fc.boolean(),
  swapsOperands: fc.boolean(),
  guard: fc.constantFrom("if", "early exit", "else", "and"),
  noise: fc.array(
    fc.constantFrom(
      "",
      "log(42);",
      "if (verbose) { log(now()); }",
      "for (String s : args) log(s);",
      "try { tick(); } catch (Error e) {}",
    ),
    { minLength: 3, maxLength: 3 },
  ),
});

interface Program {
  parameters: string;
  /** An expression without effects, which `$` stands for in the rest. */
  subject: string;
  /** The operands and operator of the guard, if there is one. */
  test?: [string, string, string];
  action: string;
}

const MIRRORED = { "==": "==", "!=": "!=", ">": "<", "<=": ">=" };

function write(
  { parameters, subject, test, action }: Program,
  { names, extractsTest, extractsSubject, swapsOperands, guard, noise },
) {
  const fill = (code) => code.replaceAll("$", () => (extractsSubject ? names[0] : subject));
  const lines = [noise[0], extractsSubject ? `var ${names[0]} = ${subject};` : ""];
  const body = `${noise[1]} ${fill(action)}`;
  if (test) {
    const [left, operator, right] = test.map(fill);
    const written = swapsOperands ? `${right} ${MIRRORED[operator]} ${left}` : `${left} ${operator} ${right}`;
    const condition = extractsTest ? names[1] : `(${written})`;
    const forms = {
      if: `if (${condition}) { ${body} }`,
      "early exit": `if (!${condition}) { return; } ${body}`,
      else: `if (!${condition}) { log(0); } else { ${body} }`,
      and: `if (enabled && ${condition}) { ${body} }`,
    };
    lines.push(extractsTest ? `boolean ${names[1]} = ${written};` : "", forms[guard]);
  } else lines.push(body);
  return `void m(${parameters}) { ${lines.join(" ")} ${noise[2]} }`;
}

const RULES: [string, string[], [Program, boolean][]][] = [
  [
    "a missing null check",
    ["void m(File f) { [[|if (f.getParentFile() != null)]] f.getParentFile().mkdirs(); }"],
    [
      [{ parameters: "File f", subject: "f.getParentFile()", action: "$.delete();" }, true],
      [{ parameters: "File f", subject: "f.getParentFile()", test: ["$", "!=", "null"], action: "$.delete();" }, false],
      [
        {
          parameters: "File f, File g",
          subject: "f.getParentFile()",
          test: ["g", "!=", "null"],
          action: "$.delete();",
        },
        true,
      ],
    ],
  ],
  [
    "a missing test of state",
    ["File m(Deque<File> todo) { [[|if (todo.size() == 0) return null;]] return todo.pop(); }"],
    [
      [
        {
          parameters: "List<Deque<File>> all",
          subject: "all.get(0)",
          test: ["$.size()", ">", "0"],
          action: "use($.pop());",
        },
        false,
      ],
      [
        {
          parameters: "List<Deque<File>> all",
          subject: "all.get(0)",
          test: ["all.size()", ">", "0"],
          action: "use($.pop());",
        },
        true,
      ],
    ],
  ],
  [
    "a test and an action that should be one call",
    ["void m(Map<K, V> m, K k, V v) { [[if (m.get(k) == null) m.put(k, v);|m.putIfAbsent(k, v);]] }"],
    [
      [
        {
          parameters: "Map<K, V> m, File f",
          subject: "f.getName()",
          test: ["m.get($)", "==", "null"],
          action: "m.put($, f);",
        },
        true,
      ],
      [
        {
          parameters: "Map<K, V> m, File f",
          subject: "f.getName()",
          test: ["m.get($)", "!=", "null"],
          action: "m.put($, f);",
        },
        false,
      ],
      [
        {
          parameters: "Map<K, V> m, File f",
          subject: "f.getName()",
          test: ["m.get($)", "==", "null"],
          action: "m.put(f, $);",
        },
        false,
      ],
    ],
  ],
  [
    "a comparison with a constant",
    ["boolean m(List<File> all) { return [[all.size() > 0|!all.isEmpty()]]; }"],
    [
      [{ parameters: "Map<K, V> m", subject: "m.keySet()", test: ["$.size()", "<=", "0"], action: "go();" }, true],
      [{ parameters: "Map<K, V> m", subject: "m.keySet()", test: ["$.size()", ">", "1"], action: "go();" }, false],
    ],
  ],
];

test.each(RULES)("the verdict on %s does not depend on how the code is written", async (_, fixes, programs) => {
  const formula = await learn(fixes);
  await fc.assert(
    fc.asyncProperty(fc.constantFrom(...programs), style, async ([program, isFault], choices) => {
      expect(await flags(formula, write(program, choices))).toBe(isFault);
    }),
    { seed: 13, numRuns: 200 },
  );
});
