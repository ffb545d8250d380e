import { inputOf } from "../../src/graph/graph.js";
import { graphOf } from "../support/engine.js";

test.each([
  ["", true],
  ['thread.setName("new");', false],
  ['if (isDue) thread.setName("new");', false],
  ["thread.setPriority(1);", true],
  ['other.setName("new");', true],
])("across `%s`, a getter gives the same value: %s", (between, isSame) => {
  const graph = graphOf(`void m(Thread thread, Thread other, boolean isDue) {
    first(thread.getName()); ${between} second(thread.getName());
  }`);
  const [before, after] = ["first", "second"].map((label) => inputOf(graph.actionsByLabel.get(label)[0], "para0"));
  expect(before).toBeDefined();
  expect(before === after).toBe(isSame);
});
