import { dirname, join, resolve, sep } from "node:path";
import { EXAMPLES_FOLDER, METADATA_FILE, RULES_FOLDER } from "../../rulebook/layout.js";
import { printable } from "../../support/plain-text.js";
import { EXIT, type ExitCode } from "../exit.js";
import { createRuleFolder, draftRule } from "../learning/new-rule.js";

export async function run(folder: string, flags: { message?: string }): Promise<ExitCode> {
  const rule = await draftRule(folder, flags.message);
  createRuleFolder(folder, rule);
  const isOwnRule = dirname(resolve(folder)).replaceAll(sep, "/").endsWith(RULES_FOLDER);
  const lines = [
    `${rule.id}: wrote ${join(folder, METADATA_FILE)}`,
    ...(isOwnRule && rule.extendsLibrary
      ? ["The library has a rule of this id, to which the folder adds examples."]
      : []),
    ...(isOwnRule ? [] : [`Outside ${RULES_FOLDER}, a rule applies only with \`check --rules\`.`]),
    "",
    `Learn it from commits that made the fix: precedent learn ${folder} --from-commit REV`,
    `Or put examples into ${join(folder, EXAMPLES_FOLDER)}, and run: precedent learn ${folder}`,
    "  - a fix is a pair of files, NAME.before.java and NAME.after.java",
    `  - in any other file, \`// ruleid: ${rule.id}\` marks the next line as faulty, and \`// ok: ${rule.id}\` as fine`,
  ];
  console.log(printable(lines.join("\n")));
  return EXIT.done;
}
