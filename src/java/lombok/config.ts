import { attachments } from "../../support/attachments.js";
import { LOMBOK_CONFIG } from "../repository/repository-files.js";
import type { FileScope } from "../types/file-scope.js";

const ASSIGNMENT = /^\s*([\w.]+)\s*([+-]?=)\s*(.*)$/;
const CLEAR = /^\s*clear\s+([\w.]+)\s*$/;

const configs = attachments<FileScope, LombokConfig>();

/** What the `lombok.config` files above a source file say. Keys ignore case. `import` lines are not followed. */
export class LombokConfig {
  private readonly values = new Map<string, string[]>();

  /** `texts` are nearest first. */
  constructor(texts: readonly string[]) {
    const last = texts.findIndex((text) => /^\s*config\.stopBubbling\s*=\s*true\s*$/im.test(text));
    for (const text of texts.slice(0, last < 0 ? undefined : last + 1).reverse()) {
      for (const line of text.split("\n")) this.apply(line);
    }
  }

  static of(scope: FileScope): LombokConfig {
    let config = configs.get(scope);
    if (!config)
      configs.set(scope, (config = new LombokConfig(scope.file.neighbours?.textsAbove(LOMBOK_CONFIG) ?? [])));
    return config;
  }

  list(key: string): string[] {
    return this.values.get(key.toLowerCase()) ?? [];
  }

  text(key: string): string | undefined {
    return this.list(key).at(-1);
  }

  flag(key: string): boolean | undefined {
    const value = this.text(key);
    return value === undefined ? undefined : value.toLowerCase() === "true";
  }

  private apply(line: string): void {
    const [, key = CLEAR.exec(line)?.[1], operator, value = ""] = ASSIGNMENT.exec(line.trimEnd()) ?? [];
    if (key === undefined) return;
    const others = operator === "+=" || operator === "-=" ? this.list(key).filter((other) => other !== value) : [];
    this.values.set(key.toLowerCase(), operator === "=" || operator === "+=" ? [...others, value] : others);
  }
}
