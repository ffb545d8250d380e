import fc from "fast-check";
import { describeAsCode, describeAsLogic, describeInWords, formulaToMermaid } from "../../../src/rule/describe.js";
import type { Formula } from "../../../src/rule/formula.js";
import { flags } from "../../support/engine.js";
import { anyFormula, formulaOf } from "../../support/formulas.js";

const FILE = "x1: {type: {subtypeOf: [java.io.File]}}";
const DELETE = `x0: {label: [delete]}, ${FILE} | x1 -recv-> x0`;
const OPEN = `x0: {label: [open]}, ${FILE}, x2: {} | x1 -recv-> x0, x0 -def-> x2`;

/** Rules whose code says all of them, with nothing that matters left to a comment. */
const SPELLED: Record<string, Formula> = {
  "a guard": formulaOf(DELETE, "y0: {label: [exists]} | x1 -recv-> y0, y0 -if-true-> x0"),
  "a guard, as format 1 has it": formulaOf(
    DELETE,
    "y0: {label: [isHidden]}, y1: {}, y2: {label: [<if>]} | x1 -recv-> y0, y0 -def-> y1, y1 -cond-> y2, y2 -else-> x0",
  ),
  "a comparison": formulaOf(
    DELETE,
    `y0: {label: [length]}, y1: {}, y2: {label: [<rel-op>], operator: '>'}, y3: {value: ['0']}
      | x1 -recv-> y0, y0 -def-> y1, y1 -para0-> y2, y3 -para1-> y2, y2 -if-false-> x0`,
  ),
  "calls before and after": formulaOf(
    DELETE,
    "y0: {label: [backUp]} | x1 -recv-> y0, y0 -precedes-> x0",
    "y0: {label: [restore]} | x1 -recv-> y0, x0 -leads-to-> y0",
  ),
  "a release": formulaOf(
    OPEN,
    "y0: {label: [release], within: [<finally>]} | x2 -recv-> y0, x0 -leads-to-> y0",
    "y0: {label: [<return>]} | x2 -para0-> y0",
  ),
  "a test at every use": formulaOf(
    `x0: {label: [getParentFile], result: [dereferenced]}, ${FILE} | x1 -recv-> x0`,
    "y0: {label: [<null-check>]}, y1: {} | x0 -def-> y1, y1 -para0-> y0, y0 -uses-if-true-> x0",
  ),
  "any use": formulaOf(
    `x0: {label: [<any>]}, ${FILE}, x2: {label: [delete]} | x1 -recv-> x0, x1 -recv-> x2, x2 -reaches-> x0`,
  ),
  "a lock, and a second test under it": formulaOf(
    `x0: {label: [delete]}, ${FILE}, x2: {label: [exists]} | x1 -recv-> x0, x1 -recv-> x2, x2 -if-true-> x0`,
    "x2: {locked: true}",
    "y0: {label: [exists], locked: true} | x1 -recv-> y0, y0 -if-true-> x0",
  ),
  "a handler": formulaOf(
    `x0: {label: [delete]}, x1: {label: [<catch>]} | x0 -throw:java.lang.SecurityException-> x1`,
    "y0: {label: [getCause]}, y1: {} | x1 -def-> y1, y1 -recv-> y0",
  ),
  "a chain and a literal": formulaOf(
    `x0: {label: [endsWith], arity: [1]}, ${FILE}, x2: {label: [getName], arity: [0]}, x3: {}, x4: {contains: [tmp]}
      | x1 -recv-> x2, x2 -def-> x3, x3 -recv-> x0, x4 -para0-> x0`,
  ),
  "a loop that reads until the end": formulaOf(
    `x0: {label: [append]}, x1: {label: [<loop>]}, x2: {label: [readLine]}, x3: {}, x4: {label: [<null-check>]}
      | x1 -always-> x0, x1 -always-> x2, x1 -always-> x4, x2 -def-> x3, x3 -para0-> x4, x3 -para0-> x0,
        x4 -if-true-> x0`,
  ),
  "a loop's condition": formulaOf(
    `x0: {label: [next]}, x1: {}, x2: {label: [<loop>]}, x3: {label: [hasNext]}
      | x1 -recv-> x0, x1 -recv-> x3, x2 -always-> x0, x2 -always-> x3, x3 -if-true-> x0`,
  ),
  "some passes of a loop": formulaOf(
    `x0: {label: [delete]}, x1: {}, x2: {label: [<loop>]}, x3: {type: {subtypeOf: [java.util.List]}}
      | x1 -recv-> x0, x2 -def-> x1, x3 -recv-> x2, x2 -sometimes-> x0`,
  ),
};

test.each(Object.keys(SPELLED))("%s reads as code", (name) => {
  expect(describeAsCode(SPELLED[name])).toMatchSnapshot();
});

test.each(Object.keys(SPELLED))("with %s, the rule flags and spares the code that it is shown as", async (name) => {
  const formula = SPELLED[name];
  const [flagged, ...spared] = describeAsCode(formula).split("\n\n");
  const declarations = flagged.match(/^java\.\S+ \w+;/gm) ?? [];
  const asMethod = (piece: string) => {
    const body = piece.replace(/^java\.\S+ \w+;/gm, "").replace(/(if|synchronized) \(…\)/g, "$1 (other)");
    const java = body
      .replace("// result used", "log(result);")
      .replace(/(, )?…/g, "")
      .replace(/\b_\b/g, "other");
    return `void m(${[...declarations.map((each) => each.slice(0, -1)), "Object line"].join()}) {\n${java}\n}`;
  };
  for (const piece of [flagged, ...spared]) {
    const withoutExceptions = { alternatives: formula.alternatives.map(({ pre }) => ({ pre, posts: [] })) };
    expect([piece, await flags(withoutExceptions, asMethod(piece))]).toEqual([piece, true]);
    expect([piece, await flags(formula, asMethod(piece))]).toEqual([piece, piece === flagged]);
  }
});

test.each([
  [
    "the enclosing method",
    formulaOf(
      DELETE,
      "y0: {label: [<method>], annotated: [Transactional], modifiers: [public]}",
      "y0: {label: [<method>], methodKind: [main]}",
      "y0: {label: [<method>], name: ['*Async', shutdown], owner: {subtypeOf: [shop.Job]}}",
    ),
  ],
  [
    "a method that must call super",
    formulaOf(
      "x0: {label: [<method>], name: [tearDown], overrides: {subtypeOf: [shop.Job]}}",
      "y0: {label: [tearDown], viaSuper: true} | x0 -ensures-> y0",
    ),
  ],
  [
    "what a handler hands on",
    formulaOf("x0: {label: [<catch>], caught: {exactly: [java.lang.Throwable]}, handsOn: [nowhere]}"),
  ],
  [
    "a template in a loop",
    formulaOf(
      `x0: {label: [warn, error], template: {mark: '{}', fill: [more]}, repeated: true, locked: false},
       x1: {type: {subtypeOf: [org.slf4j.Logger]}, modifiers: [final, static]} | x1 -recv-> x0`,
    ),
  ],
  [
    "values",
    formulaOf(
      "x0: {label: [equals], arity: [1]}, x1: {}, x2: {origin: [literal]} | x1 -recv-> x0, x2 -para0-> x0, x1 -unrelated-> x2",
      "x2: {value: ['0', '1']}",
    ),
  ],
  [
    "exceptions that differ in one name, and ask for no order",
    formulaOf(DELETE, ...["exists", "isFile"].map((name) => `y0: {label: [${name}]} | x1 -recv-> y0`)),
  ],
])("%s reads as code with comments", (_, formula) => {
  expect(describeAsCode(formula)).toMatchSnapshot();
});

test("a test inside a loop that guards that loop is its condition", () => {
  const pre = "x0: {label: [go]}, x1: {label: [<loop>]}, x2: {label: [hasMore]}";
  const formula = formulaOf(`${pre} | x1 -encloses-> x0, x1 -always-> x2, x2 -if-true-> x1`);
  expect(describeAsCode(formula)).toBe("// Flagged:\nwhile (_.hasMore(…)) {\n    _.go(…); // <- reported here\n}");
});

test("a long precondition is not repeated beside each exception", () => {
  const calls = [2, 3, 4, 5];
  const nodes = calls.map((i) => `x${i}: {label: [step${i}]}`);
  const pre = `x0: {label: [delete]}, ${FILE}, ${nodes} | x1 -recv-> x0, ${calls.map((i) => `x${i} -precedes-> x0`)}`;
  const [, spared] = describeAsCode(formulaOf(pre, "y0: {label: [exists]} | y0 -if-true-> x0")).split("\n\n");
  expect(spared).toBe("// Spared:\n…\nif (_.exists(…)) {\n    file.delete(…);\n}");
});

test("the picture is labelled in words, and no arrow leaves its frame", () => {
  const formula = formulaOf(OPEN, "y0: {label: [close]} | x2 -recv-> y0, x0 -ensures-> y0", " | x1 -para0-> x0");
  expect(formulaToMermaid(formula)).toMatchSnapshot();
});

describe("any formula", () => {
  test("is shown, with every call that it names", () => {
    let next = 0;
    const freshName = fc.nat().map(() => `name${next++}n`);
    fc.assert(
      fc.property(anyFormula(freshName), (formula) => {
        const [code, words, picture] = [describeAsCode, describeInWords, formulaToMermaid].map((show) => show(formula));
        expect([code, words, picture, describeAsLogic(formula)].join()).not.toMatch(/undefined|NaN|object Object/);
        const calls = formula.alternatives
          .flatMap(({ pre, posts }) => [
            ...Object.values(pre.nodes),
            ...posts.flatMap(({ nodes }) => Object.entries(nodes).flatMap(([id, node]) => (id[0] === "y" ? node : []))),
          ])
          .flatMap(({ label: [first = ""] = [] }) => (first.startsWith("name") ? first : []));
        for (const shown of [code, words, picture]) expect(calls.filter((name) => !shown.includes(name))).toEqual([]);
        const bare = code.replace(/\/\/.*/g, "");
        expect(bare.split("{").length).toBe(bare.split("}").length);
      }),
      { seed: 3, numRuns: 400 },
    );
  });

  test("keeps users' text as text", () => {
    const hostile = fc.constantFrom(
      "a\n```\n# b",
      'a"] --> b["',
      "<img src=x>",
      "`a` *b*",
      "a\u202e",
      "http://a",
      "%%a",
    );
    fc.assert(
      fc.property(anyFormula(hostile), (formula) => {
        expect(describeAsCode(formula)).not.toMatch(/^\s*(```|# b)|\u202e/m);
        expect(describeInWords(formula).replace(/`[^`\n]+`/g, "")).not.toMatch(/[`<*#]|http/);
        const caption = /"(?:[\p{L}\p{N} .,()/=…-]|: |#\d+;|<br>)+"/gu;
        const skeleton =
          /^(flowchart TD| +(subgraph g\d+ \[\]|direction (LR|TB)|g0( ~~~ g\d+)+|end|\w+\[\]|\w+\(\[\]\)|\w+ -->\|\| \w+|style \w+ stroke-width:3px))$/;
        for (const line of formulaToMermaid(formula).trimEnd().split("\n"))
          expect(line.replace(caption, "")).toMatch(skeleton);
      }),
      { seed: 3, numRuns: 150 },
    );
  });
});
