import { buildGraph } from "../../../src/graph/build/build.js";
import { inputOf } from "../../../src/graph/graph.js";
import { graphToText } from "../../../src/graph/print.js";
import { parseJava } from "../../../src/java/file.js";
import { filesInMemory } from "../../../src/java/repository/repository-files.js";
import { neighboursIn, Repository } from "../../../src/java/repository/repository.js";
import { calleesOf } from "../../../src/java/types/overloads.js";
import { matchesType } from "../../../src/rule/type-patterns.js";
import { inPlace, probedType, probeIn, SUBJECT, textFiles } from "./support.js";

const FILE = "java.io.File";
const PROJECT = inPlace(
  `package app; import java.io.*; import lib.Holder;
  /** What every job has. */
  public abstract class Base<T> extends Root {
    protected File home;
    protected Object cache = new File("cache");
    protected T subject;
    private Thread secret;
    protected Holder<T> holder() { return null; }
    void flush() throws IOException { /* Twice. */ sync(); sync(); }
    void unrelated() { neverRead(); }
    public static class Part { public File file; }
  }`,
  "package app; class Root { java.io.File top; }",
  `package lib; import java.util.*;
  public class Holder<V> implements Iterable<V> {
    public V get() { return null; }
    public <R> R as(Class<R> type) { return null; }
    public <R> Holder<R> map(Step<V, R> step) { return null; }
    public static <E> Holder<E> of(E value) { return null; }
  }`,
  "package lib; public interface Step<A, B> { B take(A from); default void other(int a) {} }",
  "package lib; import java.io.File; public record Job(File out, int tries) {}",
  "package lib; import java.io.File; public enum Place { HOME; public File dir() { return null; } }",
  "package lib; import java.io.File; public class Dirs { public static File TEMP, Home; public static File root() {} }",
  "package app; class Tree extends Base<Tree.Part> { Part part; }",
);
const HEADER = "package app; import java.io.File; import lib.*; import static lib.Dirs.*;";

test.each([
  "home.probe();",
  "top.probe();",
  "this.subject.probe();",
  "holder().get().probe();",
  "var held = holder(); for (var each : held) each.probe();",
  "new Holder<String>().as(File.class).probe();",
  "Holder.of(home).get().probe();",
  "holder().map(each -> each.probe());",
  "Holder.of(1).map(n -> home).get().probe();",
  "Holder.of(1).map(n -> { if (n > 0) return null; return home; }).get().probe();",
  "Holder.of(new Job(null, 1)).map(Job::out).get().probe();",
  "Step<File, String> step = each -> each.probe();",
  "Place.HOME.dir().probe();",
  "Place.values()[0].dir().probe();",
  "root().probe();",
  "TEMP.probe();",
  "Dirs.Home.probe();",
  "new Part().file.probe();",
  "new Tree().part.file.probe();",
  "new Tree().subject.file.probe();",
])("other files show a File in %s", (code) => {
  const text = `${HEADER} class Subject extends Base<File> { void m() { ${code} } }`;
  expect(probedType(text, PROJECT)).toBe(FILE);
});

test("an inherited field keeps what its initializer shows, by the imports of its own file", () => {
  const call = probeIn("package app; class Subject extends Base<String> { void m() { cache.probe(); } }", PROJECT);
  expect(inputOf(call, "recv").types.map(({ name }) => name)).toEqual(["java.lang.Object", FILE]);
});

test("a superclass's private field does not hide the outer class's", () => {
  const text = `${HEADER} class Subject { File secret; class In extends Base<File> { void m() { secret.probe(); } } }`;
  expect(probedType(text, PROJECT)).toBe(FILE);
});

test("another file's class with an unknown supertype is not taken for just anything", () => {
  const files = inPlace("package app; class Pager implements vendor.Paged {}");
  const { types } = inputOf(probeIn("package app; class Subject { void m(Pager p) { p.probe(); } }", files), "recv");
  expect(matchesType({ subtypeOf: ["java.sql.ResultSet"], orUnknown: true }, types)).toBe(false);
});

test("cyclic inheritance across files ends", () => {
  const files = inPlace("package app; class A extends B {}", "package app; class B extends A.Gone {}");
  expect(probedType("package app; class Subject extends A { void m() { gone.probe(); } }", files)).toBe("unknown");
});

describe("of classes with one name", () => {
  const config = (type: string, packageName = "app") => `package ${packageName}; class Config { ${type} value; }`;
  const READER = "package app; class Subject { void m(Config config) { config.value.probe(); } }";
  const [wanted, other] = [config(FILE), config("String")];

  test.each([
    ["the own source root's", SUBJECT, "app/src/main/java", "app/src/test/java"],
    ["the own module's", "app/src/test/java/app/Subject.java", "app/src/main/java", "web/src/main/java"],
    ["the one that is no test", SUBJECT, "core/src/main/java", "web/src/test/java"],
  ])("%s counts", (_, path, winner, loser) => {
    const files = { [`${loser}/app/Config.java`]: other, [`${winner}/app/Config.java`]: wanted };
    expect(probedType(READER, files, path)).toBe(FILE);
  });

  test("two other modules leave the type unknown", () => {
    const files = { "a/src/main/java/app/Config.java": wanted, "b/src/main/java/app/Config.java": other };
    expect(probedType(READER, files)).toBe("unknown");
  });

  test("the package line decides, wherever the file lies", () => {
    expect(probedType(READER, { "app/src/main/java/app/Config.java": config(FILE, "web") })).toBe("unknown");
    expect(probedType(READER, { "flat/Config.java": wanted }, "flat/Subject.java")).toBe(FILE);
    expect(probedType(READER, { "flat/Config.java": config(FILE, "web") }, "flat/Subject.java")).toBe("unknown");
  });

  test("the package's own hides one of java.lang", () => {
    const files = inPlace("package app; class Process {}");
    expect(probedType("package app; class Subject { void m(Process p) { p.probe(); } }", files)).toBe("app.Process");
  });
});

describe("what is consulted", () => {
  const TEXT = `${HEADER} class Subject extends Base<File> { void m(Job unread) { holder().get().probe(); } }`;
  const flushOf = (file) => calleesOf(file.scope.classesAround(file.methods()[0].syntax)[0].type, "flush", [])[0].facts;
  const graphsOf = (neighbours) => {
    const file = parseJava(TEXT, neighbours);
    return [file.methods()[0], flushOf(file).declaration()].map((method) =>
      graphToText(buildGraph(method)).replace(/line \d+ */g, ""),
    );
  };

  test("a file is read only if more than its class's name is needed, and only once", () => {
    const [files, read] = [filesInMemory(textFiles(PROJECT)), []];
    const repository = new Repository({ ...files, text: (path) => (read.push(path), files.text(path)) });
    graphsOf(repository.neighboursOf(SUBJECT));
    graphsOf(repository.neighboursOf(SUBJECT));
    expect(read.map((path) => /\w+\.java/.exec(path)[0]).sort()).toEqual(["Base.java", "Holder.java", "Root.java"]);
  });

  test("a method of another file comes with its exceptions and its body", () => {
    const flush = flushOf(parseJava(TEXT, neighboursIn(textFiles(PROJECT))));
    expect(flush.throws).toEqual(["java.io.IOException"]);
    expect(buildGraph(flush.declaration()).actionsByLabel.get("sync")).toHaveLength(2);
  });

  test("a body that does not parse is no declaration", () => {
    const broken = inPlace("package app; class Base<T> { void flush() { int = ; } }");
    expect(flushOf(parseJava(TEXT, neighboursIn(textFiles(broken)))).declaration()).toBeUndefined();
  });

  test("its outlines give the same graphs, and hold no comment and no other body", () => {
    const repository = new Repository(filesInMemory(textFiles(PROJECT)));
    const graphs = graphsOf(repository.neighboursOf(SUBJECT));
    const outlines = repository.outlines();
    expect(graphsOf(neighboursIn(outlines))).toEqual(graphs);
    const base = outlines.find(({ path }) => path.endsWith("Base.java")).text;
    expect(base).toContain("\n    void flush() throws IOException { sync(); sync(); }\n    void unrelated() {}\n");
    expect(base).not.toContain("every job");
    expect(outlines.map(({ path }) => path)).not.toContainEqual(expect.stringContaining("Place"));
  });
});
