import type { Sql } from "./database.js";

const CHECKPOINT = "deliveries";

/** GitHub's log of webhook deliveries has been searched for failures up to this time. */
export async function deliveriesCheckedUntil(sql: Sql): Promise<Date | undefined> {
  const [checkpoint] = await sql.query<{ time: Date }>("SELECT reached_at AS time FROM checkpoints WHERE name = $1", [
    CHECKPOINT,
  ]);
  return checkpoint?.time;
}

export async function setDeliveriesCheckedUntil(sql: Sql, time: Date): Promise<void> {
  await sql.query(
    "INSERT INTO checkpoints (name, reached_at) VALUES ($1, $2) ON CONFLICT (name) DO UPDATE SET reached_at = $2",
    [CHECKPOINT, time],
  );
}

export async function redeliveriesRequested(sql: Sql, guid: string): Promise<number> {
  const [count] = await sql.query<{ requests: number }>("SELECT requests FROM redeliveries WHERE guid = $1", [guid]);
  return count?.requests ?? 0;
}

export async function countRedelivery(sql: Sql, guid: string): Promise<void> {
  await sql.query(
    `INSERT INTO redeliveries (guid, requests) VALUES ($1, 1)
     ON CONFLICT (guid) DO UPDATE SET requests = redeliveries.requests + 1, requested_at = now()`,
    [guid],
  );
}
