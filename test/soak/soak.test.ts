import { expect, test } from "@jest/globals";
import { soak } from "./soak.js";

test("through duplicates, 5xx, rate limits, expired tokens and kill -9, no review is lost and nothing is said twice", async () => {
  const { problems, counts } = await soak({
    seed: 1,
    events: 60,
    repositories: 8,
    eventsPerSecond: 5,
    kills: 1,
    votes: 3,
    faultRate: 0.03,
  });
  expect(problems).toEqual([]);
  expect(counts["workers killed"]).toBe(1);
  expect(counts["comments"]).toBeGreaterThan(10);
}, 600_000);
