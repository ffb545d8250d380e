import { readdirSync, readFileSync } from "node:fs";
import { Chance } from "../../../src/analysis/screen/chance.js";
import { Screen } from "../../../src/analysis/screen/screen.js";
import { parseJava } from "../../../src/java/file.js";
import type { Pattern, Predicates } from "../../../src/rule/formula.js";
import { libraryRules } from "../../../src/rulebook/library.js";
import { audit } from "./support.js";

const EXAMPLES = readdirSync("rules", { recursive: true, encoding: "utf8" }).filter((path) => path.endsWith(".java"));

test("the filters let through every precondition that holds in the library's examples", async () => {
  const formulas = (await libraryRules()).map(({ formula }) => formula);
  let total = 0;
  for (const [i, path] of EXAMPLES.entries()) {
    const { held, lost } = await audit(readFileSync(`rules/${path}`, "utf8"), formulas, i % 8 === 0);
    expect([path, lost]).toEqual([path, []]);
    total += held;
  }
  expect(total).toBeGreaterThan(3000);
});

const inClass = (code: string): string => `import java.io.*; import java.util.*; import java.util.concurrent.*;
  class A { ${code} }`;

test("and whatever could be taught about code that hides its values", async () => {
  const code = `Map<String, File> shared; final Object lock = new Object(); static final String DOT = "."; A other;
    A() { shared = new ConcurrentHashMap<>(); }
    void aliases(Object o, File[] files) {
      Map<String, File> map = shared, copy; copy = map; copy.put(DOT, (File) o);
      other.shared = new TreeMap<>(); other.shared.clear();
      files[0] = new File("a" + "b"); files[0].delete();
      for (var file : files) file.mkdirs();
      shared.forEach((key, file) -> file.delete());
      Objects.requireNonNull(map).size();
    }
    int numbers(Integer boxed, long wide) { int n = boxed; n++; wide = n; return n < 2 || wide == boxed ? n : -1; }
    void choices(boolean c, Long boxed, Object o) { use(c ? 0 : boxed); use(switch (1) { case 1 -> "a"; default -> o; }); }
    void unread(InputStream in) throws IOException { int n = in.read(); n = in.read(); use(n); boolean b = in.read() > 0; }
    void handlers() { try { use(1); } catch (IllegalStateException | UncheckedIOException e) { use(e); } finally { use(2); } }
    void loops(List<File> files) { for (Iterator<File> it = files.iterator(); it.hasNext(); ) files.remove(it.next()); }
    void nulls(String a, String b, Object c) {
      if (a == null && a.isEmpty() || !(c instanceof File)) c.hashCode();
      boolean isAbsent = b == null; if (isAbsent) callee(b);
      requireNull(a); a.trim();
    }
    private void callee(String text) { text.length(); }
    private static void requireNull(Object o) { if (o != null) throw new IllegalStateException(); }
    synchronized void use(Object o) { synchronized (lock) { toString(); } }`;
  const { held, lost } = await audit(inClass(code), [], true);
  expect(lost).toEqual([]);
  expect(held).toBeGreaterThan(300);
});

const taking = (x0: Predicates, input: "recv" | "para0" | "para1", x1: Predicates): Pattern => ({
  nodes: { x0, x1 },
  edges: [{ from: "x1", label: input, to: "x0" }],
});
const alone = (x0: Predicates): Pattern => ({ nodes: { x0 }, edges: [] });
const ON_CONCURRENT = taking({ label: ["put"] }, "recv", {
  type: { subtypeOf: ["java.util.concurrent.ConcurrentMap"] },
});
const ON_NULL: Pattern = {
  nodes: { x0: { label: ["trim"] }, x1: {}, x2: { label: ["<null-check>"] } },
  edges: [
    { from: "x1", label: "recv", to: "x0" },
    { from: "x1", label: "para0", to: "x2" },
    { from: "x2", label: "if-false", to: "x0" },
  ],
};

test.each<[string, Pattern, string, string]>([
  ["arity", alone({ label: ["wait"], arity: [0] }), "wait();", "wait(1);"],
  ["a dropped result", alone({ label: ["read"], outputIgnored: true }), "int n = read();", "int n = read(); use(n);"],
  [
    "a block",
    alone({ label: ["log"], within: ["<finally>"] }),
    "try {} finally { log(); }",
    "try { log(); } finally {}",
  ],
  [
    "a caught type",
    alone({ label: ["<catch>"], caught: { exactly: ["java.io.IOException"] } }),
    "try {} catch (IOException e) {}",
    "try {} catch (EOFException e) {}",
  ],
  [
    "a receiver's type",
    ON_CONCURRENT,
    "Map m = new ConcurrentHashMap(); m.put(1, 2);",
    "Map m = new HashMap(); m.put(1, 2);",
  ],
  [
    "a boxed operand",
    taking({ label: ["<rel-op>"] }, "para0", { boxed: true }),
    "Long n = 1L; use(n == 2);",
    "use(s.length() == 2);",
  ],
  ["a literal", taking({ label: ["split"] }, "para0", { text: ['"."'] }), 'String d = "."; s.split(d);', "s.split(s);"],
  [
    "a template",
    alone({ label: ["log"], template: { mark: "{}", fill: ["fewer"] } }),
    'log("{}", s, s, s);',
    'log("{}", s); log("{} " + "and", s, new Error()); log("all " + s, 1);',
  ],
  ["a test's outcome", ON_NULL, "if (s == null) s.trim();", "if (s != null) s.trim();"],
])("%s spares a graph", (_, pre, possible, impossible) => {
  const chanceIn = (code: string): Chance =>
    new Screen(parseJava(inClass(`void m(String s) { ${code} }`)).methods()[0]).chanceOf({
      alternatives: [{ pre, posts: [] }],
    });
  expect([possible, impossible].map(chanceIn)).toEqual([Chance.real, Chance.none]);
});

test("a receiver that another file declares leaves a remote chance", () => {
  const [method] = parseJava(inClass("void m(Cache cache) { cache.put(1, 2); }")).methods();
  expect(new Screen(method).chanceOf({ alternatives: [{ pre: ON_CONCURRENT, posts: [] }] })).toBe(Chance.remote);
});

test("a long chain of calls is left to the graph, and does not exhaust the screen", () => {
  const code = `void m(StringBuilder text) { text${".append(1)".repeat(2000)}; }`;
  const pre = taking({ label: ["append"] }, "recv", { type: { subtypeOf: ["java.io.File"] } });
  const screen = new Screen(parseJava(inClass(code)).methods()[0]);
  expect(screen.chanceOf({ alternatives: [{ pre, posts: [] }] })).toBe(Chance.open);
});
