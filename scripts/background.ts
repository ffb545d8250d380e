import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setImmediate } from "node:timers/promises";
import { buildGraph } from "../src/graph/build/build.js";
import { type GraphNode, inputOf } from "../src/graph/graph.js";
import { parseJava } from "../src/java/file.js";
import { kindOfAnchor } from "../src/learn/census/census.js";
import { literalsOf, predicatesIn, shapeOf } from "../src/learn/search/literals.js";
import { decodeJava } from "../src/source/decode.js";

// Writes facts/background.json: how often an action of each kind stands in each context in ordinary code.
// Usage: npm run background -- DIR…

const FILES_PER_FOLDER = 250;
const MIN_PLACES = 5;

const counts = new Map<string, number>();
const count = (key: string) => counts.set(key, (counts.get(key) ?? 0) + 1);

function shapesOf(role: string, node: GraphNode, names: Parameters<typeof literalsOf>[2]): string[] {
  const sketch = { nodes: [{ members: [node], removals: [], distance: 0 }], edges: [] };
  return literalsOf(sketch, 0, names).map((literal) => shapeOf(role, predicatesIn(literal)));
}

for (const folder of process.argv.slice(2)) {
  const paths = readdirSync(folder, { recursive: true, encoding: "utf8" }).filter((path) => path.endsWith(".java"));
  const step = Math.ceil(paths.length / FILES_PER_FOLDER);
  for (const path of paths.sort().filter((_, i) => i % step === 0)) {
    const methods = parseJava(decodeJava(readFileSync(join(folder, path)))).methods();
    const actions = methods.flatMap((method) => (method.syntaxErrorLine ? [] : buildGraph(method, 0).actions));
    for (const action of actions.filter(({ implicit }) => !implicit)) {
      const [kind, receiver] = [kindOfAnchor(action), inputOf(action, "recv")];
      const own = shapesOf("self", action, ["outputIgnored", "locked", "repeated", "within", "handsOn", "template"]);
      const ofField = receiver ? shapesOf("recv", receiver, ["modifiers"]) : [];
      for (const key of [kind, ...[...own, ...ofField].map((shape) => `${kind} ${shape}`)]) count(key);
    }
    await setImmediate();
  }
}

const shares = [...counts].flatMap(([key, places]) => {
  const share = places / (counts.get(key.split(" ")[0]) ?? 0);
  const isNamed = /^(<|(void-|unknown-)?call )/.test(key);
  return isNamed && places >= MIN_PLACES && share < 0.5 ? [[key, Number(share.toPrecision(2))] as const] : [];
});
shares.sort(([a], [b]) => (a < b ? -1 : 1));
writeFileSync("facts/background.json", `${JSON.stringify(Object.fromEntries(shares), undefined, 2)}\n`);
