import { parseArgs } from "node:util";
import { soak } from "../test/soak/soak.js";
import { POSTGRES_URL } from "../test/support/databases.js";

// Pull request events through every kind of fault. Run it as `scripts/with-postgres npm run soak`. CI adds `--short`.

const LONG = { events: 1000, repositories: 100, eventsPerSecond: 5, kills: 6, votes: 25, faultRate: 0.02 };
const SHORT = { events: 60, repositories: 8, eventsPerSecond: 5, kills: 1, votes: 3, faultRate: 0.03 };
/** With fewer, the soak has shown nothing. */
const MIN_COMMENTS = 11;

const { values } = parseArgs({ options: { seed: { type: "string", default: "1" }, short: { type: "boolean" } } });
const plan = { seed: Number(values.seed), ...(values.short ? SHORT : LONG) };
console.log(POSTGRES_URL ? "On PostgreSQL, with a server and two workers:" : "On the embedded database:", plan);

const { problems, counts, answerMilliseconds } = await soak(plan);
if (counts["workers killed"] !== plan.kills) problems.push(`Not all of ${plan.kills} workers were killed.`);
if (!(counts["comments"] >= MIN_COMMENTS)) problems.push(`Fewer than ${MIN_COMMENTS} comments were posted.`);
const percentile = (share: number) => answerMilliseconds[Math.ceil(share * answerMilliseconds.length) - 1].toFixed(0);
console.table(Object.fromEntries(Object.entries(counts).sort()));
console.log(
  `Webhook answers: median ${percentile(0.5)} ms, 99th percentile ${percentile(0.99)} ms, slowest ${percentile(1)} ms.`,
);
console.log(problems.length === 0 ? "Nothing was lost, and nothing doubled." : problems.join("\n"));
process.exitCode = problems.length === 0 ? 0 : 1;
