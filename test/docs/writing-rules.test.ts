import { spawnSync } from "node:child_process";
import { symlinkSync } from "node:fs";
import { delimiter, join } from "node:path";
import { COMMAND, Project } from "../cli/project.js";
import { BRIEF_PROCESS } from "../support/brief.js";
import { codeBlocksOf, commandsIn } from "./markdown.js";

const RULE = ".github/precedent/rules/post-to-open-ledger";

test("the guide works when its files are pasted and its commands are run, in order", () => {
  const [project, tools] = [new Project().commit(), new Project()];
  symlinkSync(COMMAND, join(tools.root, "precedent"));
  const env = { ...process.env, ...BRIEF_PROCESS, PATH: tools.root + delimiter + (process.env.PATH ?? "") };
  const outcomes: string[] = [];
  let printed: string | undefined;

  for (const block of codeBlocksOf("docs/writing-rules.md")) {
    const { language, text, file } = block;
    if (file) project.write({ [file.startsWith("src/") ? file : `${RULE}/${file}`]: `${text}\n` });
    // Text after a command is what it prints.
    else if (language === "text" && printed !== undefined) expect(printed.trimEnd()).toBe(text);
    else expect(["sh", "text"]).toContain(language);

    printed = undefined;
    for (const command of commandsIn(block)) {
      const { status, stdout, stderr } = spawnSync("sh", ["-c", command], { cwd: project.root, env, encoding: "utf8" });
      expect({ command, stderr: stderr.match(/^(error|warning).*/gm) }).toEqual({ command, stderr: null });
      outcomes.push(`${command.split(" ")[1]} ${status}`);
      printed = stdout;
    }
  }
  expect(outcomes).toEqual(["new 0", "learn 0", "check 1", "explain 0", "learn 0", "check 0"]);
});
