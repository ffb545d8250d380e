import { createRequire } from "node:module";
import { TestEnvironment } from "jest-environment-node";
import "./brief-process.cjs";

const require = createRequire(import.meta.url);
const SHARED = ["tree-sitter", "tree-sitter-java"];

/**
 * tree-sitter patches the prototypes of its native classes when it loads, which breaks them on a
 * second load. So it is loaded once, outside the sandbox, and lent to every test file.
 */
export default class extends TestEnvironment {
  constructor(...settings) {
    super(...settings);
    this.global.sharedModules = Object.fromEntries(SHARED.map((name) => [name, require(name)]));
  }
}
