import fc from "fast-check";
import { hasEdge } from "../../src/graph/relations.js";
import { graphOf } from "../support/engine.js";

/** Small methods as trees, so that their paths can be listed without the parser or the graph. */
type Statement =
  | { kind: "call"; name?: string }
  | { kind: "return" | "throw" | "break" | "continue" }
  | { kind: "if" | "while" | "do" | "switch"; name?: string; first: Statement[]; second: Statement[] }
  | { kind: "catch" | "finally"; first: Statement[]; second: Statement[] };

const { block } = fc.letrec((tie) => ({
  block: fc.array(tie("statement"), { minLength: 1, maxLength: 2 }),
  statement: fc.oneof(
    { maxDepth: 2, depthIdentifier: "statement" },
    { weight: 4, arbitrary: fc.record({ kind: fc.constant("call") }) },
    { weight: 2, arbitrary: fc.record({ kind: fc.constantFrom("return", "throw", "break", "continue") }) },
    {
      weight: 7,
      arbitrary: fc.record({
        kind: fc.constantFrom("if", "if", "while", "do", "switch", "catch", "finally", "finally"),
        first: tie("block"),
        second: tie("block"),
      }),
    },
  ),
}));

/** Names each call and test, and drops what the compiler would refuse: stray jumps, and code after a jump. */
function tidy(statements: Statement[], names: string[], jumps: string[]): Statement[] {
  const result = [];
  for (const statement of statements) {
    const { kind } = statement;
    if ((kind === "break" || kind === "continue") && !jumps.includes(kind)) continue;
    const name = `m${names.length}`;
    if (["call", "if", "while", "do"].includes(kind)) names.push(name);
    if (!("first" in statement)) result.push({ kind, name });
    else {
      const isLoop = kind === "while" || kind === "do";
      const inner = isLoop ? ["break", "continue"] : kind === "switch" ? [...jumps, "break"] : jumps;
      const start = kind === "catch" ? [{ kind: "call" } as const] : [];
      const first = tidy([...start, ...statement.first], names, inner);
      result.push({ kind, name, first, second: isLoop ? [] : tidy(statement.second, names, inner) });
    }
    if (!pathsOf([result.at(-1)], "throws").some(({ end }) => end === "on")) break;
  }
  return result;
}

function print(statements): string {
  return statements
    .map(({ kind, name, first = [], second = [] }) => {
      const [a, b] = [print(first), print(second)];
      const forms = {
        call: `${name}();`,
        throw: "throw failure;",
        if: `if (${name}()) { ${a} } else { ${b} }`,
        while: `while (${name}()) { ${a} }`,
        do: `do { ${a} } while (${name}());`,
        switch: `switch (n) { case 1: ${a} case 2: ${b} }`,
        catch: `try { ${a} } catch (Exception e) { ${b} }`,
        finally: `try { ${a} } finally { ${b} }`,
      };
      return forms[kind] ?? `${kind};`;
    })
    .join(" ");
}

/** `m1` is a call that begins, `m1.` one that completes, `m1+` and `m1-` the outcomes of a test, and `!` a throw. */
interface Path {
  events: string[];
  end: "on" | "return" | "throw" | "break" | "continue";
}

const EMPTY: Path = { events: [], end: "on" };

function distinctPaths(paths: Path[]): Path[] {
  fc.pre(paths.length < 300);
  return [...new Map(paths.map((path) => [`${path.end} ${path.events.join()}`, path])).values()];
}

function then(paths: Path[], next: Path[], after: Path["end"][] = ["on"]): Path[] {
  fc.pre(paths.length * next.length < 1500);
  return distinctPaths(
    paths.flatMap((path) =>
      after.includes(path.end) ? next.map(({ events, end }) => ({ events: [...path.events, ...events], end })) : [path],
    ),
  );
}

/** Calls in a `finally` block are trusted not to throw, unless they have a handler in it. */
function pathsOf(statements, calls: "throws" | "trusted"): Path[] {
  return statements.reduce((paths, statement) => then(paths, pathsThrough(statement, calls)), [EMPTY]);
}

function pathsThrough({ kind, name, first, second }: any, calls): Path[] {
  const call = (...outcome: string[]): Path[] => [
    { events: [name, `${name}.`, ...outcome], end: "on" },
    ...(calls === "throws" ? [{ events: [name, "!"], end: "throw" } as const] : []),
  ];
  const ended = (paths: Path[]) => paths.map((path) => (path.end === "break" ? { ...path, end: "on" as const } : path));
  const [yes, no] = [call(`${name}+`), call(`${name}-`)];
  switch (kind) {
    case "call":
      return call();
    case "if":
      return [...then(yes, pathsOf(first, calls)), ...then(no, pathsOf(second, calls))];
    case "while":
    case "do": {
      const [body, onwards] = [pathsOf(first, calls), ["on", "continue"] as Path["end"][]];
      let passes = no;
      for (let i = 0; i < 2; i++) passes = [...no, ...then(yes, then(body, passes, onwards))];
      return ended(kind === "do" ? then(body, passes, onwards) : passes);
    }
    case "switch":
      return ended([EMPTY, ...pathsOf([...first, ...second], calls), ...pathsOf(second, calls)]);
    case "catch":
      return then(pathsOf(first, "throws"), pathsOf(second, calls), ["throw"]);
    case "finally":
      // An exception that goes on after the block is thrown again.
      return pathsOf(first, "throws").flatMap((path) =>
        pathsOf(second, "trusted").map(({ events, end }) => ({
          events: [...path.events, ...events, ...(end === "on" && path.end === "throw" ? ["!"] : [])],
          end: end === "on" ? path.end : end,
        })),
      );
    default:
      return [{ events: kind === "throw" ? ["!"] : [], end: kind }];
  }
}

function placesOf(event: string, paths: Path[]) {
  return paths.flatMap(({ events }) =>
    events.flatMap((each, i) => (each === event ? [{ before: events.slice(0, i), after: events.slice(i + 1) }] : [])),
  );
}

test("order and guards agree with a list of all paths", () => {
  const held: Record<string, number> = {};
  fc.assert(
    fc.property(block, block, (start, rest) => {
      const names: string[] = [];
      const statements = tidy([...(start as Statement[]), ...(rest as Statement[])], names, []);
      const paths = pathsOf(statements, "throws");
      const graph = graphOf(`void m(int n, Error failure) { ${print(statements)} }`);
      const reached = names.filter((name) => placesOf(name, paths).length > 0);
      const [places, wrong] = [
        new Map(reached.flatMap((name) => [name, `${name}.`]).map((event) => [event, placesOf(event, paths)])),
        [],
      ];
      for (const [a, b] of reached.flatMap((x) => reached.flatMap((y) => (x === y ? [] : [[x, y]])))) {
        const [atB, afterA] = [places.get(b), places.get(`${a}.`)];
        const reaches = afterA.some(({ after }) => after.includes(b));
        const expected = {
          reaches,
          precedes: atB.every(({ before }) => before.includes(`${a}.`)),
          "if-true": atB.every(({ before }) => before.includes(`${a}+`)),
          "if-false": atB.every(({ before }) => before.includes(`${a}-`)),
          "leads-to": reaches && afterA.every(({ after }) => after.includes(b) || after.includes("!")),
          ensures: reaches && afterA.every(({ after }) => after.includes(b)),
        };
        const [from, to] = [a, b].map((name) => graph.actionsByLabel.get(name)[0]);
        for (const [label, holds] of Object.entries(expected)) {
          if (hasEdge(from, label as any, to) !== holds) wrong.push(`${a} ${label} ${b} in ${print(statements)}`);
          held[label] = (held[label] ?? 0) + Number(holds);
        }
      }
      expect(wrong).toEqual([]);
    }),
    { seed: 17, numRuns: 250 },
  );
  expect(Math.min(...Object.values(held))).toBeGreaterThan(100);
});
