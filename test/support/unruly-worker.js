import { createRequire } from "node:module";
import process from "node:process";
import { setTimeout as sleep } from "node:timers/promises";

const require = createRequire(import.meta.url);

const TASKS = {
  identify: () => process.pid,
  nap: () => sleep(1000),
  fail() {
    throw new Error("no luck");
  },
  exit: () => process.exit(3),
  hoard() {
    for (const hoard = []; ;) hoard.push(new Array(100_000).fill(0));
  },
  parseForever() {
    const parser = new (require("tree-sitter"))();
    parser.setLanguage(require("tree-sitter-java"));
    for (const { rootNode } = parser.parse("class A {}"); ;) rootNode.walk().gotoFirstChild();
  },
};

export default (name) => TASKS[name]();
