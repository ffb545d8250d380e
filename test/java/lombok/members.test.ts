import { inPlace, probedType } from "../repository/support.js";

const FILE = "java.io.File";
const IMPORTS = "package app; import java.io.File; import java.util.*; import lombok.*; import lombok.experimental.*;";

function typeIn(declaration: string, expression: string, files: Record<string, string> = {}): string {
  const subject = `${IMPORTS} class Subject { void m(Job job) { ${expression}.probe(); } }`;
  return probedType(subject, { ...inPlace(`${IMPORTS} ${declaration}`), ...files });
}

test.each([
  ["@Getter class Job { File out; }", "job.getOut()", FILE],
  ["class Job { @Getter static File out; }", "Job.getOut()", FILE],
  ["@Getter class Job { static File out; }", "job.getOut()", "unknown"],
  ["@Data class Job { @Getter(AccessLevel.NONE) File out; }", "job.getOut()", "unknown"],
  ["@Data class Job { File out; String getOut() { return null; } }", "job.getOut()", "java.lang.String"],
  ["@Data class Job { boolean done; }", "job.isDone()", "java.lang.Boolean"],
  ["@Data class Job { boolean isDone; }", "job.isDone()", "java.lang.Boolean"],
  ["@Data class Job { Boolean done; }", "job.isDone()", "unknown"],
  ["@Data @Accessors(chain = true) class Job { File out; }", "job.setOut(null).getOut()", FILE],
  ["@Data @Accessors(fluent = true) class Job { File out; }", "job.out(null).out()", FILE],
  ['@Getter @Accessors(prefix = {"m", "_"}) class Job { File mOut; }', "job.getOut()", FILE],
  ['@Value(staticConstructor = "of") class Job<T> { T out; }', 'Job.of(new File("")).getOut()', FILE],
  ['@Getter @RequiredArgsConstructor(staticName = "to") class Job { final File out; int n; }', "Job.to(a)", "app.Job"],
  ["@With @Value class Job { File out; }", "job.withOut(null).getOut()", FILE],
  ["@Builder class Job { File out; }", "Job.builder().out(null)", "app.Job.JobBuilder"],
  ["@Builder(toBuilder = true) class Job { File out; }", "job.toBuilder().out(null).build().out", FILE],
  ["@Builder class Job { @Singular List<File> entries; }", "Job.builder().entry(a).clearEntries().build()", "app.Job"],
  ["class Job { @Builder Job(File to) {} }", "Job.builder().to(null).build()", "app.Job"],
  ["class Job { @Builder static File open(int n) {} }", "Job.builder().n(1).build()", FILE],
  [
    '@Builder(builderMethodName = "a", buildMethodName = "z", setterPrefix = "with") class Job { File out; }',
    "Job.a().withOut(null).z()",
    "app.Job",
  ],
  [
    "@Builder class Job { File out; static class JobBuilder { JobBuilder home() { return this; } } }",
    "Job.builder().home().out(null).build()",
    "app.Job",
  ],
  [
    "@SuperBuilder class Job extends Task { File out; } @SuperBuilder class Task { int tries; }",
    "Job.builder().tries(1).out(null).build()",
    "app.Job",
  ],
])("with `%s`, %s is %s", (declaration, expression, expected) => {
  expect(typeIn(declaration, expression)).toBe(expected);
});

test("another library's annotation of the same name generates nothing", () => {
  expect(typeIn("import org.springframework.Value; @Value class Job { File out; }", "job.getOut()")).toBe("unknown");
});

test.each([
  ["import lombok.extern.slf4j.Slf4j; @Slf4j", "org.slf4j.Logger"],
  ["@lombok.extern.log4j.Log4j2", "org.apache.logging.log4j.Logger"],
  ["import lombok.extern.java.*; @Log", "java.util.logging.Logger"],
  ["import lombok.Data; import audit.Log; @Log", "unknown"],
])("after `%s`, log is %s", (header, expected) => {
  expect(probedType(`${header} class A { class B { void m() { log.probe(); } } }`)).toBe(expected);
});

test("`val` takes its initializer's type, if it is Lombok's", () => {
  const body = 'class A { void m() { val out = new java.io.File(""); out.probe(); } }';
  expect(probedType(`import lombok.val; ${body}`)).toBe(FILE);
  expect(probedType("class val {} class A { void m() { val out = make(); out.probe(); } }")).toBe("val");
});

describe("lombok.config", () => {
  const JOB = "@Data class Job { File out; }";
  const FLUENT = "# Style\r\nlombok.accessors.fluent = true\r\n";

  test.each([
    ["applies to the folders below it", { "lombok.config": FLUENT }, FILE],
    ["and to no others", { "web/lombok.config": FLUENT }, "unknown"],
    [
      "yields to a nearer one",
      { "lombok.config": FLUENT, "app/lombok.config": "clear lombok.accessors.fluent" },
      "unknown",
    ],
    [
      "is not read past a stop",
      { "lombok.config": FLUENT, "app/lombok.config": "config.stopBubbling = true" },
      "unknown",
    ],
  ])("%s", (_, files, expected) => {
    expect(typeIn(JOB, "job.out()", files)).toBe(expected);
  });

  test("names the logger", () => {
    const text = "import lombok.extern.slf4j.Slf4j; @Slf4j class A { void m() { LOG.probe(); } }";
    expect(probedType(text, { "lombok.config": "lombok.log.fieldname=LOG" })).toBe("org.slf4j.Logger");
  });
});
