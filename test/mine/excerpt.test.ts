import { buildGraph, HELPER_DEPTH } from "../../src/graph/build/build.js";
import { graphToText } from "../../src/graph/print.js";
import { type JavaMethod, parseJava } from "../../src/java/file.js";
import { nameOf } from "../../src/java/types/types.js";
import { readExamples } from "../../src/learn/examples/examples.js";
import { exampleFilesOf, excerptFixes } from "../../src/mine/history/excerpt-fix.js";
import { excerpt } from "../../src/java/syntax/excerpt.js";

const SHOP = `/* Licence */
package shop;

import android.content.Context;
import java.io.File;
import java.util.*;
import java.util.concurrent.ExecutorService;

public class Shop extends Base {
    private final Map<String, Item> items = new HashMap<>();
    private final Runnable reset = new Runnable() {
        public void run() { items.clear(); }
    };
    private ExecutorService pool;
    private ItemCursor rows;

    static class Item extends Stored { String label; }
    static class Stored { File file() { return new File("secret"); } }
    enum Size { SMALL(1), LARGE(2); Size(int n) {} int twice() { return ordinal() * 2; } }

    Item find(String key) { return items.get(key); }

    void save(String key) {
        // ok: some-rule
        find(key).file().mkdirs();
        rows.moveToFirst(); /* spans
        lines */ reset.run();
        String query = """
            a
            """.trim();
        log(Size.SMALL.twice());
    }

    void later(File folder) {
        final List<File> found = new ArrayList<>();
        warmUp();
        for (String name : folder.list()) {
            pool.submit(new Runnable() {
                @Override
                public void run() {
                    found.add(new File(folder, name.trim()));
                }
            });
        }
    }
}
`;

function describeGraph(method: JavaMethod): string {
  const graph = buildGraph(method);
  const types = graph.nodes.flatMap((node) =>
    node.kind === "data" ? node.types.map((type) => `${nameOf(type)} ${type.presumed ?? ""}`) : [],
  );
  return graphToText(graph).replace(/line \d+ */g, "") + types.join();
}

function cut(line: number, marker?: "ok" | "ruleid"): string {
  const file = parseJava(SHOP);
  const method = file.methodOnLine(line);
  if (!method) throw new Error(`no method on line ${line}`);
  return excerpt(file, [method], marker && { marker: { kind: marker, id: "mine", line } });
}

const lineOf = (code: string): number => SHOP.split("\n").findIndex((line) => line.includes(code)) + 1;

test("every method keeps its graph, types included", () => {
  const file = parseJava(SHOP);
  for (const method of file.methods()) {
    const small = parseJava(excerpt(file, [method], { helperDepth: HELPER_DEPTH }));
    expect(small.syntaxErrors()).toEqual([]);
    const twins = small.methods().filter(({ signature }) => signature === method.signature);
    expect(twins.map(describeGraph)).toContain(describeGraph(method));
  }
});

test("what the method does not need is left out", () => {
  const text = cut(lineOf("mkdirs"));
  expect(text).toContain("Item find(String key);");
  for (const unneeded of ["Licence", "secret", "ExecutorService", "later", "LARGE", "items"]) {
    expect(text).not.toContain(unneeded);
  }
});

test("of a surrounding method, only the captured locals remain", () => {
  const text = cut(lineOf("found.add"));
  expect(text).toContain("List<File> found = new ArrayList<>();");
  expect(text).not.toMatch(/warmUp|submit/);
});

test.each([
  ["mkdirs", "mkdirs"],
  ["Item find(", "get"],
  ["reset.run", "run"],
  ['""".trim', "trim"],
])("a marker above `%s` is read back, and older markers are not", async (code, call) => {
  const text = cut(lineOf(code), "ok");
  const { markers } = await readExamples("mine", [[{ name: "shop.java", text }]]);
  expect(markers.map(({ actions }) => actions.map(({ label }) => label))).toEqual([expect.arrayContaining([call])]);
  expect(text).not.toContain("ok: some-rule");
});

describe("a change to a file", () => {
  const fixed = SHOP.replace("find(key).file().mkdirs();", "if (!find(key).file().mkdirs()) return;")
    .replace("name.trim()", "name.strip()")
    .replace("{ return items.get(key); }", "{ /* only a comment */ return items.get(key); }");

  test("gives one pair for each method that does something else", async () => {
    const files = exampleFilesOf(await excerptFixes(SHOP, fixed), "abc", ["shop-save-abc.before.java"]);
    expect(files.map(({ name }) => name)).toEqual([
      "Shop-save-abc-2.before.java",
      "Shop-save-abc-2.after.java",
      "Shop-run-abc.before.java",
      "Shop-run-abc.after.java",
    ]);
    const { fixes } = await readExamples("mine", [files]);
    expect(fixes.map(({ changes }) => changes.length)).toEqual([1, 1]);
  });

  test("can be narrowed to the method on a line", async () => {
    const fixes = await excerptFixes(SHOP, fixed, { side: "after", line: lineOf("found.add") });
    expect(fixes.map(({ method }) => method.name)).toEqual(["run"]);
  });
});
