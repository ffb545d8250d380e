import { resolve } from "node:path";
import { StandIn } from "../stand-in/stand-in.js";
import { AppProcess } from "../support/app-process.js";
import { emptyEmbedded } from "../support/databases.js";
import { findLocalChange, reviewLocalChange } from "./local-change.js";
import { playStory } from "./story.js";

const USAGE = "Usage: npm run demo [-- REPOSITORY BASE HEAD]";

function readArguments(args: string[]) {
  if (args.length === 0) return undefined;
  try {
    if (args.length !== 3) throw new Error("Give a local git repository and two revisions, or nothing.");
    // npm runs scripts in the project's folder, and tells where it was called from.
    return findLocalChange(resolve(process.env.INIT_CWD ?? ".", args[0]), args[1], args[2]);
  } catch (error) {
    console.error(`error: ${(error as Error).message}\n${USAGE}`);
    process.exit(2);
  }
}

const change = readArguments(process.argv.slice(2));
console.log("Starting the App, and a stand-in for GitHub on this machine.");
const github = await StandIn.start();
const store = await emptyEmbedded();
const app = await AppProcess.start(github, {
  ...store.environment,
  PRECEDENT_ATTEMPTS: "2",
  // Polls on a timer would use up their allowance before the story ends.
  PRECEDENT_POLL_SECONDS: "3600",
});
// The App must not outlive a demo that ends early, as when its output is piped into `head`.
process.on("exit", () => app.child.kill());
try {
  await (change ? reviewLocalChange(github, app, change) : playStory(github, app));
} finally {
  await app.stop();
  await store.remove();
  await github.close();
}
