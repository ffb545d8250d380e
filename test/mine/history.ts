import { Project } from "../cli/project.js";

/** A class of its own for each use of the team's `Ledger`, so that no two methods are copies. */
export function account(name: string, body: string): string {
  return `package bank;

import bank.books.Ledger;
import java.io.File;

class ${name} {
  void settle${name}(Ledger ledger, File folder, int amount) {
    ${body}
  }

  int size() {
    return ${name.length};
  }
}
`;
}

export const IGNORED = "ledger.post(amount);";
export const CHECKED = `if (!ledger.post(amount)) {\n      throw new IllegalStateException();\n    }`;

export const NAMES = ["Savings", "Loan", "Card", "Escrow", "Payroll"];

/** A repository whose commits lie a month apart. */
export class History extends Project {
  private months = 0;

  /** Commits these bodies of `account`, by class name, and returns the commit's id. */
  change(bodies: Record<string, string>, message = "Change"): string {
    const files = Object.entries(bodies).map(([name, body]) => [`src/${name}.java`, account(name, body)]);
    this.write(Object.fromEntries(files)).init().git("add", "src");
    const date = new Date(Date.UTC(2020, this.months++)).toISOString();
    this.git("commit", "--allow-empty", `--message=${message}`, `--date=${date}`);
    return this.git("rev-parse", "HEAD");
  }

  mine(...args: string[]) {
    const run = this.run(["mine", "--out", "out", "--jobs", "1", ...(args.length > 0 ? args : ["."])]);
    const report = run.status === 0 ? this.read("out/report.md") : "";
    return { ...run, report, ids: [...report.matchAll(/^## \d+\. (.*)/gm)].map(([, id]) => id) };
  }
}

export function each(names: string[], body: string): Record<string, string> {
  return Object.fromEntries(names.map((name) => [name, body]));
}

/** Every class ignores a result at first. Then all but the last are fixed, one commit each. */
export function fixedOneByOne(names = NAMES): { history: History; fixes: string[] } {
  const history = new History();
  history.change(each(names, IGNORED));
  return { history, fixes: names.slice(0, -1).map((name) => history.change({ [name]: CHECKED }, `Fix ${name}`)) };
}
