import { graphToText, orderToText } from "../../src/graph/print.js";
import { graphOf } from "../support/engine.js";

test("the text shows implicit actions, locks, declarations and order", () => {
  const graph = graphOf(
    `static final String MARK = "done"; volatile Lock lock;
    @Timed public void m(File file) {
      need(file);
      lock.lock();
      try { file.delete(); } catch (SecurityException e) { log(MARK, e); } finally { lock.unlock(); }
    }
    void need(File other) { if (!other.exists()) throw new Error(); }`,
    "m",
  );
  expect(`${graphToText(graph)}\n${orderToText(graph)}`).toMatchSnapshot();
});

test("order is not listed for a very long method", () => {
  expect(orderToText(graphOf(`void m() { ${"go(); ".repeat(200)} }`))).toMatch(/^Order is not listed/);
});
