import type { IncomingMessage, ServerResponse } from "node:http";
import { setTimeout as sleep } from "node:timers/promises";
import type { Services } from "./services.js";

const HEALTH_TIMEOUT_MS = 3000;

/** Answers /healthz and /metrics. Returns false for any other request. */
export async function answerStatus(
  services: Services,
  request: IncomingMessage,
  response: ServerResponse,
): Promise<boolean> {
  const [path] = (request.url ?? "").split("?");
  if (request.method !== "GET" && request.method !== "HEAD") return false;
  if (path === "/metrics") {
    const text = await services.metrics.text();
    response.writeHead(200, { "content-type": services.metrics.contentType }).end(text);
    return true;
  }
  if (path !== "/healthz") return false;
  // GitHub is not asked: its being down is no reason to restart the App.
  const isHealthy = await Promise.race([
    services.database.query("SELECT 1").then(
      () => true,
      () => false,
    ),
    sleep(HEALTH_TIMEOUT_MS, false, { ref: false }),
  ]);
  const status = isHealthy ? "ok" : "database unreachable";
  response.writeHead(isHealthy ? 200 : 503, { "content-type": "application/json" }).end(JSON.stringify({ status }));
  return true;
}
