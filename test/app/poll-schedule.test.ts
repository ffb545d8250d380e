import { expect, test } from "@jest/globals";
import { ALLOWANCE } from "../../src/app/feedback/read-votes.js";
import { secondsToNextPoll } from "../../src/app/jobs/poll-votes.js";

const [MINUTE, HOUR, DAY] = [60, 3600, 24 * 3600];
const SMALLEST_QUOTA = 5000;

test("the wait between polls grows with the quiet, and polls end", () => {
  const wait = (quietSeconds: number, isOpen = true) =>
    secondsToNextPoll({ quietSeconds, isOpen, unpolledSeconds: 0 }, 60);
  expect([0, 600, HOUR, DAY, 29 * DAY].map((quiet) => wait(quiet))).toEqual([60, 300, 1800, 7200, 7200]);
  expect(wait(31 * DAY)).toBeUndefined();
  expect([6 * DAY, 8 * DAY].map((quiet) => wait(quiet, false))).toEqual([7200, undefined]);
});

interface Load {
  /** How many of the pull requests have an event every so many seconds. The others are quiet. */
  busy: number;
  every: number;
  requestsPerPoll: number;
}

/** Plays a day of 200 open pull requests on a clock of its own. Of the polls due in one second, the busy go first. */
function playDay({ busy, every, requestsPerPoll }: Load) {
  const pulls = Array.from({ length: 200 }, (_, i) => ({
    eventAt: i < busy ? Math.floor((i * every) / busy) : Infinity,
    dueAt: 0,
    activeAt: -DAY,
    polledAt: 0,
    longestGap: 0,
  }));
  const requests: number[] = [];
  let left = 0;
  for (let now = 0; now < DAY; now++) {
    if (now % ALLOWANCE.seconds === 0) left = ALLOWANCE.requests;
    for (const pull of pulls) {
      if (pull.eventAt === now) Object.assign(pull, { activeAt: now, dueAt: now, eventAt: now + every });
      if (pull.dueAt > now) continue;
      const sent = Math.min(left, requestsPerPoll);
      left -= sent;
      requests.push(...Array<number>(sent).fill(now));
      pull.longestGap = Math.max(pull.longestGap, now - pull.polledAt);
      if (sent === requestsPerPoll) pull.polledAt = now;
      const activity = { isOpen: true, quietSeconds: now - pull.activeAt, unpolledSeconds: now - pull.polledAt };
      const toRenewal = sent === requestsPerPoll ? 0 : ALLOWANCE.seconds - (now % ALLOWANCE.seconds);
      pull.dueAt = now + secondsToNextPoll(activity, MINUTE, toRenewal)!;
    }
  }
  const longestGap = (some: typeof pulls) =>
    Math.max(0, ...some.map((pull) => Math.max(pull.longestGap, DAY - pull.polledAt)));
  return {
    isEverOverATenth: requests.some((time, i) => requests[i + SMALLEST_QUOTA / 10 - 1] <= time + HOUR),
    busyGap: longestGap(pulls.slice(0, busy)),
    quietGap: longestGap(pulls.slice(busy)),
  };
}

test.each([
  { busy: 0, every: DAY, requestsPerPoll: 1 },
  { busy: 20, every: 30 * MINUTE, requestsPerPoll: 2 },
  { busy: 100, every: 5 * MINUTE, requestsPerPoll: 1 },
  { busy: 200, every: 5 * MINUTE, requestsPerPoll: 1 },
  { busy: 200, every: HOUR, requestsPerPoll: 2 },
])("200 open pull requests take under a tenth of the quota, and each has its turn: %j", (load) => {
  const { isEverOverATenth, busyGap, quietGap } = playDay(load);
  expect(isEverOverATenth).toBe(false);
  expect(busyGap).toBeLessThan(90 * MINUTE);
  expect(quietGap).toBeLessThan(2.5 * HOUR);
});
