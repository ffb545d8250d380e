import { edited, learned } from "./support.js";

const template = (before: string, after: string) => [{ before, after }];
const EQUALS = template("$1 == $2", "java.util.Objects.equals($1, $2)");
const handler = (body: string): string => `try {\n    Thread.sleep(1);\n} ^catch (InterruptedException e) {${body}}`;
const INTERRUPT = learned(
  [handler(""), handler("Thread.currentThread().interrupt();")],
  [handler("log.info(s);"), handler("log.info(s); Thread.currentThread().interrupt();")],
);
const OPEN = "InputStream in = new ^FileInputStream(file);\n";
const TRY = "try (InputStream in = new FileInputStream(file)) {\n";
const CLOSE = learned(
  [`${OPEN}in.read();`, `${TRY}in.read(); }`],
  [`${OPEN}load(in); check(in);`, `${TRY}load(in); check(in); }`],
  ["Reader r = new ^FileReader(s); r.read();", "try (Reader r = new FileReader(s)) { r.read(); }"],
  [`${OPEN}in.read(); in.close();`, `${TRY}in.read(); }`],
  [`${OPEN}load(in); in.close();`, `${TRY}load(in); }`],
);
const REMOVE_IF = template(
  "$1 $2 = $3.iterator();\nwhile ($2.hasNext()) {\n    $4 $5 = $2.next();\n    if ($6) {\n        $2.remove();\n    }\n}",
  "$3.removeIf($5 -> $6);",
);
const loop = (test: string): string =>
  `Iterator<String> it = names.iterator();\nwhile (it.hasNext()) {\n  String name = it.next();\n  if (${test}) it.^remove();\n}`;

describe("an edit", () => {
  it("spells out a class that is not imported", () => {
    expect(edited(EQUALS, "boolean same = a ^== next();")).toBe("boolean same = java.util.Objects.equals(a, next());");
  });

  it("keeps the layout and the comments of what it does not change", () => {
    expect(edited(INTERRUPT, handler("\n    // Soon over.\n    log.info(s); // Seen.\n"))).toBe(
      handler("\n    // Soon over.\n    log.info(s); // Seen.\n    Thread.currentThread().interrupt();\n").replace(
        "^",
        "",
      ),
    );
  });

  it("is made in a loop if the handler leaves it", () => {
    const first = template(
      "catch (java.lang.InterruptedException $1) {\n    $$2;\n}",
      "catch (java.lang.InterruptedException $1) {\n    next();\n    $$2;\n}",
    );
    expect(edited(first, `while (a > 0) ${handler("\n    return;\n")}`)).toContain("next();\n    return;");
  });

  it("adds parentheses where precedence needs them", () => {
    expect(edited(template("java.lang.String.valueOf($1)", "$1.trim()"), "s = String.^valueOf(s + s);")).toBe(
      "s = (s + s).trim();",
    );
    expect(edited(template("$1.isEmpty()", "$1.size() == 0"), "boolean any = !names.^isEmpty();")).toBe(
      "boolean any = !(names.size() == 0);",
    );
  });

  it("wraps as far as the variables are used, and no further", () => {
    expect(edited(CLOSE, `${OPEN}int first = in.read();\nlog.info("" + first);\nnext();`, "IOException")).toBe(
      `${TRY}    int first = in.read();\n    log.info("" + first);\n}\nnext();`,
    );
  });

  it("removes the call that it makes needless", () => {
    expect(edited(CLOSE, `${OPEN}in.read();\nin.close();`, "IOException")).toBe(`${TRY}    in.read();\n}`);
  });

  it("finishes with an object only after its last use", () => {
    const flush = template("$1 $2 = $3;\n$$4;", "$1 $2 = $3;\n$$4;\n$2.flush();");
    const code = "PrintStream out = new ^PrintStream(System.out);\nout.print(a);\nnext();\nout.print(b);\n";
    expect(edited(flush, `${code}next();`)).toBe(`${code.replace("^", "")}out.flush();\nnext();`);
  });

  it("moves a release into finally, unless a branch has one too", () => {
    const pair = (work: string): [string, string] => [
      `gate.^lock(); ${work} gate.unlock();`,
      `gate.lock(); try { ${work} } finally { gate.unlock(); }`,
    ];
    const unlock = learned(pair("go();"), pair("one(); two();"));
    expect(edited(unlock, "own.^lock();\nnext();\nown.unlock();")).toBe(
      "own.lock();\ntry {\n    next();\n} finally {\n    own.unlock();\n}",
    );
    expect(edited(unlock, "own.^lock();\nif (a > 0) { own.unlock(); return; }\nown.unlock();")).toBe(
      "the clean-up would run twice",
    );
  });

  it("matches a body without braces", () => {
    expect(edited(REMOVE_IF, loop("name.isEmpty()"))).toBe("names.removeIf(name -> name.isEmpty());");
  });

  it("gives a new variable a name that the file does not use", () => {
    const split = template("$1.add($2.trim());", "java.lang.String $file = $2.trim();\n$1.add($file);");
    expect(edited(split, "names.^add(s.trim());")).toBe("String file2 = s.trim();\nnames.add(file2);");
  });
});

describe("no edit is offered where", () => {
  const charset = template("$1.getBytes($2)", "$1.getBytes()");
  it.each([
    ["a comment would be lost", EQUALS, "boolean same = a /* boxed */ ^== b;"],
    [
      "code with an effect would run at other times",
      template("$1 == $2", "java.util.Objects.equals($2, $1)"),
      "boolean same = next() ^== a + next();",
    ],
    ["the receiver could be null", template("$1 == $2", "$1.equals($2)"), "boolean same = a ^== b;"],
    [
      "valueOf is not known to take these arguments",
      template("new java.lang.Float($1)", "java.lang.Float.valueOf($1)"),
      "Float f = new ^Float(0.5);",
    ],
    [
      "the result would be long",
      template("new java.lang.Long($1)", "java.lang.Long.parseLong($1)"),
      "Object n = new ^Long(s);",
    ],
    [
      "java.io.IOException is neither caught nor declared",
      template("$1.mkdirs();", "java.nio.file.Files.createDirectories($1.toPath());"),
      "file.^mkdirs();",
    ],
    [
      "java.io.IOException is neither caught nor declared",
      CLOSE,
      `try {\n${OPEN}log.info("" + in);\n} catch (FileNotFoundException e) {}`,
    ],
    [
      "a lambda could throw a checked exception",
      REMOVE_IF,
      `try {\n${loop("file.createNewFile()")}\n} catch (IOException e) {}`,
    ],
    [
      "nothing may be left that throws java.io.UnsupportedEncodingException",
      charset,
      'try { byte[] c = s.^getBytes("UTF-8"); } catch (UnsupportedEncodingException e) {}',
    ],
    [
      "nothing may be left that throws java.io.UnsupportedEncodingException",
      charset,
      'try { use(s.^getBytes("UTF-8")); use(s.getBytes("UTF-8")); } catch (UnsupportedEncodingException e) {}',
    ],
    ["boxed may be built on this very code", template("new java.lang.Long($1)", "boxed($1)"), "use(new ^Long(1));"],
    ["the statement would lose its effect", template("$1.intValue()", "$1"), "next().^intValue();"],
    [
      "execute may take another kind of function",
      template("$1.submit($2)", "$1.execute($2)"),
      "java.util.concurrent.ExecutorService pool = null;\npool.^submit(() -> 1);",
    ],
    ["a statement could not be reached", INTERRUPT, handler("return;")],
    ["the handler is in a loop", INTERRUPT, `while (a > 0) ${handler("")}`],
    ["a later call could fail in the same way", INTERRUPT, `${handler("")}\nwait();`],
    ["the failure may be a signal", INTERRUPT, `new Thread().interrupt();\n${handler("")}`],
    ["no match", INTERRUPT, "try { go(); } ^catch (InterruptedException | IOException e) {}"],
    ["a variable would be used outside its scope", REMOVE_IF, loop("it.hasNext()")],
    ["a lambda would capture a variable that changes", REMOVE_IF, `int n = 0;\nn++;\n${loop("name.length() > n")}`],
    ["a lambda would look at the object that runs it", REMOVE_IF, loop("names.size() > 3")],
    [
      "an array would become one argument",
      template("$1.error($$2)", "$1.error($$2, $caught)"),
      'try { go(); } catch (Exception e) { log.^error("{}", new Object[] { s }); }',
    ],
    ["the resource is wrapped by another", CLOSE, "Writer w = new ^FileWriter(s);\nnew BufferedWriter(w).write(s);"],
    ["the resource is assigned again", CLOSE, `${OPEN}in = new BufferedInputStream(in);`],
    ["something that reads the resource could outlive it", CLOSE, `Reader r;\n${OPEN}r = new InputStreamReader(in);`],
    ["the resource wraps another", CLOSE, "InputStream in = new ^BufferedInputStream(System.in);\nin.read();"],
    ["a variable has the name of a package", EQUALS, "int java = 1;\nboolean same = a ^== b;"],
    ["the variable cannot be assigned", template("$1.trim();", "$1 = $1.trim();"), 'final String t = "";\nt.^trim();'],
  ])("%s", (doubt, templates, body) => {
    expect(edited(templates, body)).toBe(doubt);
  });
});
