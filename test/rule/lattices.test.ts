import fc from "fast-check";
import { named } from "../../src/java/types/types.js";
import { joinNodes, satisfies } from "../../src/rule/predicates.js";
import { joinTypes } from "../../src/rule/type-patterns.js";
import { graphOf } from "../support/engine.js";
import { methodBody } from "../support/random-java.js";

test.each([
  [["java.io.FileInputStream", "java.io.BufferedInputStream"], { subtypeOf: ["java.io.InputStream"] }],
  [["java.util.ArrayList", "java.util.HashSet"], { subtypeOf: ["java.util.AbstractCollection"] }],
  [["shop.OrderRepository", "crm.CustomerRepository"], { suffix: "Repository" }],
  [["shop.Reorder", "crm.Order"], undefined],
  [["java.lang.String", "java.util.Date"], { prefix: "java." }],
  [["com.shop.Order", "com.crm.Customer"], undefined],
  [["java.io.File", undefined], { subtypeOf: ["java.io.File"], orUnknown: true }],
])("the join of %j is %j", (names, expected) => {
  expect(joinTypes(names.map((name) => (name ? [named(name)] : [])))).toEqual(expected);
});

test("a join holds for each of its nodes", () => {
  fc.assert(
    fc.property(methodBody, fc.array(fc.nat(), { minLength: 1, maxLength: 3 }), (statements, picks) => {
      const { nodes } = graphOf(`void m(File a, File b, String name) { go(); ${statements} }`);
      const chosen = picks.map((pick) => nodes[pick % nodes.length]);
      expect(chosen.every((node) => satisfies(node, joinNodes(chosen)))).toBe(true);
    }),
    { seed: 17, numRuns: 400 },
  );
});
