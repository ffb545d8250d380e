import type { Finding } from "../../review/finding.js";
import type { Notice, Rule } from "../../rulebook/rule.js";
import type { Skipped } from "../../rulebook/skipped.js";
import type { InputError } from "../../support/input-error.js";
import type { Mended } from "./mend.js";

export interface MendedFile extends Mended {
  path: string;
}

/** The outcome of `check`. Its paths lead from the working folder. */
export interface Report {
  findings: Finding[];
  skipped: Skipped[];
  notices: Notice[];
  /** Mistakes that a change brings into the settings or rules. */
  problems: InputError[];
  checkedFiles: number;
  /** With `--fix` or `--diff`: the edited files. The findings are then those that are left. */
  mended?: MendedFile[];
  rules: Rule[];
  failOnFindings: boolean;
}
