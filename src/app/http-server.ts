import { once } from "node:events";
import { createServer, type IncomingMessage, type Server as HttpServer } from "node:http";
import { Probot, ProbotOctokit, Server } from "probot";
import type { AppCredentials } from "../github/app.js";
import { EnvironmentError } from "./environment.js";
import { Relay } from "./relay.js";
import type { Services } from "./services.js";
import { answerStatus } from "./status-routes.js";
import { onWebhooks } from "./webhooks/index.js";

const WEBHOOK_PATH = "/api/github/webhooks";
/** GitHub sends nothing larger. */
const LARGEST_WEBHOOK_BYTES = 25 * 1024 * 1024;
const CLOSE_TIMEOUT_MS = 9000;

export interface Listener {
  stop(): Promise<void>;
}

/** Serves webhooks through Probot, and the status routes. */
export async function listenForWebhooks(
  services: Services,
  credentials: AppCredentials,
  secret: string,
): Promise<Listener> {
  const { settings, log } = services;
  // Probot builds a client for every event. No handler uses it, and its throttling would only cost time.
  const Octokit = ProbotOctokit.defaults((options: object) => ({ ...options, throttle: { enabled: false } }));
  const server = new Server({
    host: settings.host,
    port: settings.port,
    webhookPath: WEBHOOK_PATH,
    log,
    enablePing: false,
    enableStaticFiles: false,
    Probot: Probot.defaults({ ...credentials, secret, baseUrl: settings.apiUrl, Octokit }),
  });
  let relay: Relay | undefined;
  await server.load((app, { addHandler }) => {
    onWebhooks(app, services);
    if (settings.relayUrl) relay = new Relay(settings.relayUrl, app.webhooks, log);
    addHandler((request, response) => answerStatus(services, request, response));
  });
  const http = await explainingListenErrors(server.start());
  http.prependListener("request", admit);
  const stop = async (): Promise<void> => {
    await Promise.all([relay?.stop(), drain(http, server.stop())]);
  };
  await relay?.start().catch(async (error: unknown) => {
    await stop();
    throw error;
  });
  return { stop };
}

/** Serves only the status routes, for a worker. */
export async function listenForStatus(services: Services, port: number): Promise<Listener> {
  const http = createServer((request, response) => {
    void answerStatus(services, request, response).then((isAnswered) => isAnswered || response.writeHead(404).end());
  });
  await explainingListenErrors(once(http.listen(port, services.settings.host), "listening"));
  return { stop: () => drain(http, once(http.close(), "close")) };
}

export async function explainingListenErrors<Result>(listening: Promise<Result>): Promise<Result> {
  try {
    return await listening;
  } catch (error) {
    const { syscall, message } = error as NodeJS.ErrnoException;
    if (syscall !== "listen" && syscall !== "getaddrinfo") throw error;
    throw new EnvironmentError(`Cannot listen (${message}). Choose another port, or check HOST.`);
  }
}

function admit(request: IncomingMessage): void {
  if (request.method !== "POST") return;
  // Probot's set-up page registers "/" as the App's webhook URL.
  if (request.url === "/") request.url = WEBHOOK_PATH;
  // Probot reads a body of any size before it checks the signature.
  const { socket } = request;
  const limit = socket.bytesRead + LARGEST_WEBHOOK_BYTES;
  request.once("resume", () => request.on("data", () => socket.bytesRead > limit && socket.destroy()));
}

/** Lets requests in progress finish. Their connections stay open afterwards, and would hold up the close. */
async function drain(http: HttpServer, closed: Promise<unknown>): Promise<void> {
  const sweep = setInterval(() => {
    http.closeIdleConnections();
  }, 50);
  const deadline = setTimeout(() => {
    http.closeAllConnections();
  }, CLOSE_TIMEOUT_MS);
  await closed;
  clearInterval(sweep);
  clearTimeout(deadline);
}
