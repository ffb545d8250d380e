import { missedDeliveries, requestRedelivery, type MissedDelivery } from "../../github/deliveries.js";
import { hasStatus } from "../../github/errors.js";
import {
  countRedelivery,
  deliveriesCheckedUntil,
  redeliveriesRequested,
  setDeliveriesCheckedUntil,
} from "../../store/redeliveries.js";
import type { PeriodicJob } from "../job-type.js";

/** How far back github.com redelivers. */
const REACH_MS = 3 * 24 * 60 * 60 * 1000;
/** GitHub's log can lag, and its clock can differ from ours. */
const OVERLAP_MS = 10 * 60 * 1000;
const MOST_REQUESTS_PER_EVENT = 5;

/** GitHub never repeats a failed webhook by itself, so the App asks for them. */
export const missedDeliveriesJob: PeriodicJob = {
  kind: "missed-deliveries",
  everySeconds: 5 * 60,

  async run({ github, database, log }) {
    const started = new Date();
    const checkedUntil = (await deliveriesCheckedUntil(database))?.getTime() ?? 0;
    const since = new Date(Math.max(checkedUntil - OVERLAP_MS, started.getTime() - REACH_MS));
    for (const { id, guid } of (await missedDeliveries(github.asApp, since)).filter(matters)) {
      if ((await redeliveriesRequested(database, guid)) >= MOST_REQUESTS_PER_EVENT) continue;
      await requestRedelivery(github.asApp, id).catch((error: unknown) => {
        if (!hasStatus(error, 400, 404, 422)) throw error;
        log.warn({ err: error, delivery: guid }, "GitHub refused to deliver a webhook again");
      });
      await countRedelivery(database, guid);
    }
    await setDeliveriesCheckedUntil(database, started);
  },
};

/** Most webhooks merely echo the App's own check runs. */
function matters({ event, action }: MissedDelivery): boolean {
  return !event.startsWith("check_") || action === "rerequested";
}
