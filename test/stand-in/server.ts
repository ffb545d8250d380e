import { createHash } from "node:crypto";
import { STATUS_CODES, type IncomingMessage, type ServerResponse } from "node:http";
import { text } from "node:stream/consumers";
import type { SeenRequest } from "./faults.js";
import { fullName, type Repository } from "./model.js";
import { conformingReply, requestMistake } from "./openapi.js";
import { found, permits, Refusal, type Call, type Caller, type Reply, type Route } from "./route.js";
import { ROUTES } from "./routes/index.js";
import type { StandIn } from "./stand-in.js";

const GRAPHQL = "POST /graphql";

const MATCHERS = ROUTES.map((route) => {
  const pattern = route.name.replace(/\{(\w+)\}/g, (_, name: string) => {
    const takesSlashes = ["path", "ref", "basehead", "branch"].includes(name);
    return `(?<${name}>${takesSlashes ? ".+" : "[^/]+"})`;
  });
  return { route, pattern: new RegExp(`^${pattern}$`) };
});

/** Answers one request, as Enterprise Server does: under /api/v3, and /api/graphql. */
export async function serve(github: StandIn, request: IncomingMessage, response: ServerResponse): Promise<void> {
  const url = new URL(request.url!, github.url);
  const path = url.pathname.replace(/^\/api(\/v3)?/, "");
  const line = `${request.method} ${path}`;
  const matcher = MATCHERS.find(({ pattern }) => pattern.test(line));
  const seen: SeenRequest = { route: matcher?.route.name ?? line, path };
  github.requests.push(seen);

  let reply: Reply;
  let isCut = false;
  try {
    const sent = await text(request).catch(() => Promise.reject(new Refusal(400, "The request broke off")));
    if (!matcher) throw new Error("the stand-in has no such route");
    const caller = github.access.identify(request.headers.authorization);
    seen.installation = caller.installation;
    const limits = github.access.charge(caller);
    const fault = github.faults.take(seen);
    await fault?.meanwhile?.();

    const groups = Object.entries(matcher.pattern.exec(line)!.groups ?? {});
    const params = Object.fromEntries(groups.map(([name, value]) => [name, decodeURIComponent(value)]));
    const act = () => answer(matcher.route, { github, caller, url, params, body: sent ? JSON.parse(sent) : undefined });
    if (typeof fault?.answer === "object") {
      if (fault.afterEffect) act();
      const { status, message = STATUS_CODES[status]!, headers, errors } = fault.answer;
      throw new Refusal(status, message, headers, errors);
    }
    isCut = fault?.answer === "cut";
    reply = fault?.graphqlError
      ? { body: { data: null, errors: [fault.graphqlError] } }
      : unlessUnchanged(act(), request, caller);
    reply.headers = { ...limits, ...reply.headers };
  } catch (error) {
    if (!(error instanceof Refusal)) github.violations.push(`${line}: ${(error as Error).message}`);
    const { status = 500, message, headers, errors } = error as Refusal;
    reply = {
      status,
      headers,
      body: { message, errors, documentation_url: "https://docs.github.com/rest", status: String(status) },
    };
  }

  seen.status = reply.status ?? 200;
  const body = Buffer.from(serialize(reply.body));
  response.writeHead(seen.status, { "content-type": "application/json; charset=utf-8", ...reply.headers });
  if (isCut) response.write(body.subarray(0, body.length / 2), () => response.destroy());
  else response.end(body);
}

function answer(route: Route, request: Omit<Call, "repository" | "pull">): Reply {
  const { github, caller, url, params, body } = request;
  if ((route.needs === "jwt") !== (caller.kind === "app")) throw new Refusal(401, "Bad credentials");
  if (route.needs.includes(":") && !permits(caller, route.needs)) {
    throw new Refusal(403, "Resource not accessible by integration");
  }
  const call = { ...request } as Call;
  if (params.repo) call.repository = repositoryAt(github, caller, url, route, `${params.owner}/${params.repo}`);
  if (params.pull_number) call.pull = found(call.repository.pulls[Number(params.pull_number) - 1]);
  if (route.name === GRAPHQL) return route.answer(call);

  const mistake = requestMistake(route.name, url.searchParams, body);
  if (mistake) {
    github.violations.push(`${route.name}: ${mistake}`);
    throw new Refusal(422, `Invalid request: ${mistake}`);
  }
  const reply = route.answer(call);
  return { ...reply, body: conformingReply(route.name, reply.status ?? 200, reply.body) };
}

function repositoryAt(github: StandIn, caller: Caller, url: URL, route: Route, name: string): Repository {
  const visible = github.repositories.filter(
    ({ installation }) => installation === (caller.installation ?? installation),
  );
  const current = visible.find((repository) => fullName(repository) === name);
  if (current) return current;
  const renamed = found(visible.find((repository) => repository.formerNames.includes(name)));
  const location = url.href.replace(`/repos/${name}`, `/repos/${fullName(renamed)}`);
  throw new Refusal(route.name.startsWith("GET") ? 301 : 307, "Moved Permanently", { location });
}

/** A conditional request that is answered with 304 costs no quota. An ETag holds for one token only. */
function unlessUnchanged(reply: Reply, request: IncomingMessage, { installation }: Caller): Reply {
  if (request.method !== "GET") return reply;
  const digest = createHash("sha1").update(`${request.headers.authorization} ${serialize(reply.body)}`);
  const etag = `W/"${digest.digest("hex")}"`;
  if (request.headers["if-none-match"] !== etag) return { ...reply, headers: { ...reply.headers, etag } };
  if (installation) installation.quota.used--;
  return { status: 304, headers: { etag } };
}

/** JSON in which a bigint is a number with all its digits. */
function serialize(body: unknown): string {
  const json = JSON.stringify(body, (_, value) => (typeof value === "bigint" ? `bigint:${value}` : value));
  return json?.replace(/"bigint:(\d+)"/g, "$1") ?? "";
}
