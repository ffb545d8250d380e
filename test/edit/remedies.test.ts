import { edited, learned, learnedFor } from "./support.js";

type Pair = [before: string, after: string];

const calls = (...label: string[]) => ({ alternatives: [{ pre: { nodes: { x0: { label } }, edges: [] }, posts: [] }] });
const each = (variables: string[], pair: (name: string) => Pair): Pair[] => variables.map(pair);

describe("a message that is joined", () => {
  const format = learnedFor(
    calls("info", "warn"),
    ['log.^info("Read " + s + " twice");', 'log.info("Read {} twice", s);'],
    ['if (log.isWarnEnabled()) { log.^warn("Lost " + a); }', 'log.warn("Lost {}", a);'],
  );

  it.each([
    ['log.^error("From " + a + " to " + next());', 'log.error("From {} to {}", a, next());'],
    ['log.^info(a + b + " left");', 'log.info("{} left", a + b);'],
    ['log.^info("At " + s, new Error());', 'log.info("At {}", s, new Error());'],
    ['log.^info("One " + a +\n    " two " + b);', 'log.info("One {}" +\n    " two {}",\n    a, b);'],
    ['log.^info("Failed: " + new Error());', "a value may be printed differently"],
    ['log.^info("Got " + s.getBytes() + a);', "a value may be printed differently"],
    ['log.^info("At " + s, a);', "a value may be printed differently"],
    ['log.^info("{} of " + s, a);', "the edited code would not parse as it is meant"],
    ['log.^info("C:\\\\" + s);', "the edited code would not parse as it is meant"],
  ])("%s", (body, result) => {
    expect(edited(format, body)).toBe(result);
  });
});

describe("a name", () => {
  const guarded = (level: string): Pair => [
    `log.^${level}("At " + s);`,
    `if (log.is${level === "debug" ? "Debug" : "Trace"}Enabled()) { log.${level}("At " + s); }`,
  ];
  const guard = learnedFor(calls("debug", "trace"), guarded("debug"), guarded("debug"));

  it("is built from that of the call, where the rule flags several", () => {
    expect(edited(guard, 'log.^trace("In " + file.getName());')).toBe(
      'if (log.isTraceEnabled()) {\n    log.trace("In " + file.getName());\n}',
    );
  });

  it("gets no guard that would skip an effect", () => {
    expect(edited(guard, 'log.^debug("At " + next());')).toBe("code with an effect would run at other times");
  });

  it("stays fixed where what is added could depend on it", () => {
    const pairs = each(["s", "a"], (x) => [`log.^info(${x});`, `log.info(Level.LOW, ${x});`]);
    expect(learnedFor(calls("info", "warn"), ...pairs).map(({ before }) => before)).toEqual(["$1.info($2)"]);
  });
});

describe("a loop", () => {
  const entries = learned(
    ...each(["x", "y"], (map) => [
      `for (String k : ${map}.^keySet()) { Long v = ${map}.get(k); use(k, v); }`,
      `for (java.util.Map.Entry<String, Long> entry : ${map}.entrySet()) {
        String k = entry.getKey(); Long v = entry.getValue(); use(k, v); }`,
    ]),
  );
  const over = (values: string, declared: string, use: string): string =>
    edited(
      entries,
      `java.util.Map<String, ${values}> m = null;\nfor (String k : m.^keySet()) {\n    ${declared} v = m.get(k);\n    ${use}\n}`,
    ).replace(/^.*\n/, "");

  it("is rewritten, without a variable that nothing uses", () => {
    const heading = "for (java.util.Map.Entry<String, File> entry : m.entrySet()) {\n";
    expect(over("File", "File", "use(k, v);")).toBe(
      `${heading}    String k = entry.getKey();\n    File v = entry.getValue();\n    use(k, v);\n}`,
    );
    expect(over("File", "File", "use(v);")).toBe(`${heading}    File v = entry.getValue();\n    use(v);\n}`);
  });

  it.each([
    ["File", "Object"],
    ["? extends File", "File"],
    ["Integer", "int"],
  ])("over values of %s is left alone if they are read as %s", (values, declared) => {
    expect(over(values, declared, "use(k, v);")).toBe("the elements may not fit the loop's variable");
  });

  it("over a collection is not at odds with one over an array", () => {
    const addAll = learned(
      ["for (String t : names) names.^add(t);", "names.addAll(names);"],
      ["for (String t : s.split(s)) names.^add(t);", "java.util.Collections.addAll(names, s.split(s));"],
    );
    expect(edited(addAll, "for (String t : s.split(s)) {\n    // Each.\n    names.^add(t);\n}")).toBe(
      "// Each.\njava.util.Collections.addAll(names, s.split(s));",
    );
    expect(addAll).toHaveLength(2);
  });
});

describe("a variable with a new type", () => {
  const builder = learned(
    ...each(["x", "y"], (x) => [
      `StringBuffer ${x} = new ^StringBuffer();`,
      `StringBuilder ${x} = new StringBuilder();`,
    ]),
  );
  const DECLARATION = "StringBuffer t = new ^StringBuffer();\n";

  it("keeps the uses that suit it", () => {
    const uses = "t.append(s).append(1);\ns = t.toString() + t;";
    expect(edited(builder, DECLARATION + uses)).toBe(`StringBuilder t = new StringBuilder();\n${uses}`);
  });

  it.each(["take(t);", "StringBuffer u = t.append(s);", "t = other();", "s.contentEquals(t);"])(
    "is not made for %s",
    (use) => {
      expect(edited(builder, DECLARATION + use)).toBe("a use of t may not suit its new type");
    },
  );

  it("takes its type arguments along", () => {
    const list = learned(
      ...each(["String", "File"], (type) => [
        `java.util.Vector<${type}> v = new ^java.util.Vector<>();`,
        `List<${type}> v = new java.util.ArrayList<>();`,
      ]),
    );
    expect(edited(list, "java.util.Vector<Long> v = new ^java.util.Vector<>();\nv.add(1L);")).toBe(
      "List<Long> v = new java.util.ArrayList<>();\nv.add(1L);",
    );
  });
});

describe("a literal", () => {
  const pairs = each(["String", "File", "Long"], (type) => [
    `use(names.^toArray(new ${type}[names.size()]));`,
    `use(names.toArray(new ${type}[0]));`,
  ]);

  it("is added if three examples agree on it", () => {
    expect(edited(learned(...pairs), "Object[] all = names.^toArray(new Object[names.size()]);")).toBe(
      "Object[] all = names.toArray(new Object[0]);",
    );
  });

  it("is a choice if only two do", () => {
    expect(learned(...pairs.slice(1))).toEqual([]);
  });
});

describe("a class out of sight", () => {
  const helper = (around: (call: string) => string) =>
    learned(...each(["file", "file"], (x) => [around(`${x}.^delete();`), around(`org.acme.Disk.remove(${x});`)]));

  it("is taken to accept what the examples gave it, and nothing else", () => {
    const remove = helper((call) => call);
    expect(edited(remove, "new File(s).^delete();")).toBe("org.acme.Disk.remove(new File(s));");
    expect(edited(remove, "record.^delete();")).toBe("remove is not known to take these arguments");
    expect(edited(remove, "if (file.^delete()) next();")).toBe("the result would be void");
  });

  it("may throw what every example handled", () => {
    const remove = helper((call) => `try { ${call} } catch (IOException e) {}`);
    expect(edited(remove, "file.^delete();")).toBe("java.io.IOException is neither caught nor declared");
    expect(edited(remove, "file.^delete();", "IOException")).toBe("org.acme.Disk.remove(file);");
  });
});

describe("an argument of unknown type", () => {
  const valueOf = (box: string) => [{ before: `new java.lang.${box}($1)`, after: `java.lang.${box}.valueOf($1)` }];

  it("must suit the new call whichever overload of the old one took it", () => {
    expect(edited(valueOf("Long"), "use(new ^Long(unknown()));")).toBe("use(Long.valueOf(unknown()));");
    expect(edited(valueOf("Float"), "use(new ^Float(unknown()));")).toBe(
      "valueOf is not known to take these arguments",
    );
  });
});

describe("a fix amid other changes", () => {
  const swap = (extra: (x: string) => string) =>
    learned(...each(["file", "home"], (x) => [`${x}.^mkdir();`, `${x}.mkdirs(); ${extra(x)}`]));

  it("is learned if they are about other things", () => {
    expect(swap((x) => `count("${x}");`)).toEqual([{ before: "$1.mkdir()", after: "$1.mkdirs()" }]);
  });

  it("is not cut in half", () => {
    expect(swap((x) => `${x}.setReadable(${x === "file"});`)).toEqual([]);
  });
});
