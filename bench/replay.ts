// How often the default settings comment: reviews each recent commit of some repositories as if it were a pull request.
// Usage: npm run bench:replay -- COMMITS REPOSITORY…

import { execFileSync } from "node:child_process";
import { basename, resolve } from "node:path";
import { localAnalyzer } from "../src/analysis/analyzer.js";
import { treeChange } from "../src/cli/git.js";
import { withCompanions } from "../src/review/grouping.js";
import { reviewChange } from "../src/review/review-change.js";
import { loadConfiguration } from "../src/rulebook/configuration.js";
import { memorySource } from "../src/source/file-source.js";

const [count = "", ...repositories] = process.argv.slice(2);
if (!/^\d+$/.test(count) || repositories.length === 0) {
  console.error("Usage: npm run bench:replay -- COMMITS REPOSITORY…");
  process.exit(2);
}

const configuration = await loadConfiguration(memorySource({}));
console.log("repository\tcommits\twith a comment\tcomments");
for (const root of repositories.map((path) => resolve(path))) {
  const log = execFileSync("git", ["log", "--first-parent", `-${count}`, "--format=%H %P"], { cwd: root });
  const tally = { commits: 0, commented: 0, comments: 0 };
  for (const [commit, parent] of log
    .toString()
    .split("\n")
    .map((line) => line.split(" "))) {
    if (!commit || !parent) continue;
    const { findings } = await reviewChange(treeChange(root, parent, commit), configuration, localAnalyzer);
    const comments = withCompanions(findings).length;
    tally.commits++;
    tally.commented += Math.sign(comments);
    tally.comments += comments;
  }
  console.log([basename(root), ...Object.values(tally)].join("\t"));
}
