import { DEFAULT_SETTINGS } from "../../src/rulebook/settings.js";
import { pathFilter } from "../../src/rulebook/skipped.js";

test.each([
  ["core/src/test/java/shop/Fixtures.java", "test"],
  ["app/src/androidTest/java/shop/Robot.java", "test"],
  ["app/src/testDebug/java/shop/Robot.java", "test"],
  ["src/it/sample/src/main/java/Sample.java", "test"],
  ["src/integration-test/java/Setup.java", "test"],
  ["javatests/shop/Helper.java", "test"],
  ["shop.core.tests/src/shop/Helper.java", "test"],
  ["src/shop/CartTest.java", "test"],
  ["target/generated-sources/shop/Cart.java", "generated"],
  ["app/gen/shop/R.java", "generated"],
  ["src/main/java/shop/generated/Tables.java", "generated"],
  [".github/precedent/rules/close-cursor/examples/marked.java", "example"],
  ["rules/close-cursor/examples/marked.java", "example"],
  ["examples/src/main/java/shop/Hello.java", "sample"],
  ["docs/samples/Hello.java", "sample"],
  ["shop-examples/cart/src/main/java/shop/Hello.java", "sample"],
  ["sample/src/main/java/shop/Hello.java", "sample"],
  ["core/src/jmh/java/shop/CartBenchmark.java", "sample"],
  ["src/main/java/com/example/Cart.java", undefined],
  ["src/example/Cart.java", undefined],
  ["src/com/lab/samples/Tube.java", undefined],
  ["counterexamples/src/main/java/Search.java", undefined],
  ["src/main/java/shop/test/Runner.java", undefined],
  ["src/main/java/shop/SpeedTest.java", undefined],
  ["src/main/java/shop/gen/Generator.java", undefined],
  ["src/main/java/shop/rules/tax/examples/Sample.java", undefined],
  [`${"a/".repeat(64)}A.java`, "unreadable"],
  ["src/shop/Contest.java", undefined],
  ["src/latest/testimony/AUDIT.java", undefined],
])("%s is skipped as %s", (path, kind) => {
  expect(pathFilter(DEFAULT_SETTINGS)(path)?.kind).toBe(kind);
});

test("settings include tests and generated code, and ignore paths as git does", () => {
  const ignore = ["legacy", "/lib/*.java", "!/lib/Ours.java"];
  const skip = pathFilter({ ...DEFAULT_SETTINGS, includeTests: true, includeGenerated: true, ignore });
  const paths = [
    "src/test/A.java",
    "generated/A.java",
    "a/legacy/A.java",
    "lib/A.java",
    "lib/Ours.java",
    "a/lib/A.java",
    "../A.java",
  ];
  expect(paths.filter((path) => skip(path))).toEqual(["a/legacy/A.java", "lib/A.java"]);
});
