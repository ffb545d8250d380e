import type { Octokit } from "@octokit/rest";

export interface MissedDelivery {
  /** As text, since these ids exceed 2^53. */
  id: string;
  /** The same for all attempts to deliver one event. */
  guid: string;
  event: string;
  action: string | null;
}

/** The events since a time of which no delivery was stored, oldest first. */
export async function missedDeliveries(asApp: Octokit, since: Date): Promise<MissedDelivery[]> {
  const stored = new Set<string>();
  const missed = new Map<string, MissedDelivery>();
  for await (const { data: page } of asApp.paginate.iterator(asApp.rest.apps.listWebhookDeliveries, {
    per_page: 100,
  })) {
    const recent = page.filter((delivery) => new Date(delivery.delivered_at) >= since);
    for (const { id, guid, event, action, status_code } of recent) {
      // Probot answers 202 when a handler is still at work, which promises nothing.
      if (status_code === 200) stored.add(guid);
      else missed.set(guid, { id: String(id), guid, event, action });
    }
    if (recent.length < page.length) break;
  }
  return [...missed.values()].filter((delivery) => !stored.has(delivery.guid)).reverse();
}

export async function requestRedelivery(asApp: Octokit, id: string): Promise<void> {
  await asApp.request(`POST /app/hook/deliveries/${id}/attempts`);
}
