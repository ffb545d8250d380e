import { deleteExpired } from "../../store/expiry.js";
import type { PeriodicJob } from "../job-type.js";

export const housekeepingJob: PeriodicJob = {
  kind: "housekeeping",
  everySeconds: 60 * 60,

  async run({ database, queue, settings }) {
    await deleteExpired(database, settings.codeDays);
    await queue.dropSpent();
    await database.compact();
  },
};
