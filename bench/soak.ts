import { parseArgs } from "node:util";
import { soak } from "../test/soak/soak.js";
import { POSTGRES_URL } from "../test/support/databases.js";

// 1,000 pull request events through every kind of fault. Run it as `scripts/with-postgres npm run soak`.

const { values } = parseArgs({ options: { seed: { type: "string", default: "1" } } });
const plan = {
  seed: Number(values.seed),
  events: 1000,
  repositories: 100,
  eventsPerSecond: 5,
  kills: 6,
  votes: 25,
  faultRate: 0.02,
};
console.log(POSTGRES_URL ? "On PostgreSQL, with a server and two workers:" : "On the embedded database:", plan);

const { problems, counts, answerMilliseconds } = await soak(plan);
const percentile = (share: number) => answerMilliseconds[Math.ceil(share * answerMilliseconds.length) - 1].toFixed(0);
console.table(Object.fromEntries(Object.entries(counts).sort()));
console.log(
  `Webhook answers: median ${percentile(0.5)} ms, 99th percentile ${percentile(0.99)} ms, slowest ${percentile(1)} ms.`,
);
console.log(problems.length === 0 ? "Nothing was lost, and nothing doubled." : problems.join("\n"));
process.exitCode = problems.length === 0 ? 0 : 1;
