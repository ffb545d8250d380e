import { Octokit } from "@octokit/rest";
import {
  DiffUnavailable,
  GitHubError,
  InstallationSuspended,
  InstallationUnavailable,
  PassingFault,
  RateLimited,
  ResponseTooLarge,
} from "./errors.js";

/*
 * A client sends each request once. A write that failed may have taken effect, so only the caller
 * can know whether to repeat it; and waiting out a rate limit here would block a worker.
 */

export const GITHUB_COM_API = "https://api.github.com";

/** GitHub gives up on a request after ten seconds. */
const TIMEOUT_MS = 30_000;
const LARGEST_RESPONSE_BYTES = 64 * 1024 * 1024;
const SECONDARY_LIMIT_SECONDS = 60;
const LONGEST_EXPLANATION = 300;

export interface ClientOptions {
  apiUrl: string;
  /** Told the status of every answer, or undefined if none came. */
  onResponse?: (status: number | undefined) => void;
}

type Authentication = Pick<NonNullable<ConstructorParameters<typeof Octokit>[0]>, "auth" | "authStrategy">;

/** One repository, and a client that may use it. */
export interface RepositoryApi {
  octokit: Octokit;
  /** To spread into a request's parameters. */
  at: { owner: string; repo: string };
}

export function createClient(options: ClientOptions, authentication: Authentication): Octokit {
  const ignore = (): void => undefined;
  const octokit = new Octokit({
    ...authentication,
    baseUrl: options.apiUrl.replace(/\/+$/, ""),
    userAgent: "precedent",
    log: { debug: ignore, info: ignore, warn: ignore, error: ignore },
    request: { fetch: boundedFetch(LARGEST_RESPONSE_BYTES) },
  });
  octokit.hook.wrap("request", async (send, request) => {
    try {
      const response = await send(request);
      options.onResponse?.(response.status);
      const isUnparsed = typeof response.data === "string" && response.headers["content-type"]?.includes("json");
      return isUnparsed && response.data ? { ...response, data: parseJson(response.data as string) } : response;
    } catch (error) {
      if (!isRequestError(error)) throw error;
      options.onResponse?.(error.response?.status);
      throw translate(error);
    }
  });
  return octokit;
}

/** Octokit's parser overflows on a string of several megabytes, and then hands back the text. */
function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    // The parser's own message would quote the answer, which may be code.
    throw new GitHubError("GitHub's answer is not valid JSON", undefined);
  }
}

/** Reads the whole body under limits. Octokit alone would take a body that breaks off for an empty one. */
export function boundedFetch(largestBytes: number): typeof fetch {
  return async (url, request) => {
    const response = await fetch(url, { ...request, signal: AbortSignal.timeout(TIMEOUT_MS) });
    if (!response.body) return response;
    const chunks: Uint8Array[] = [];
    let size = 0;
    for await (const chunk of response.body as AsyncIterable<Uint8Array>) {
      size += chunk.length;
      if (size > largestBytes) throw new ResponseTooLarge(`GitHub's answer is over ${largestBytes} bytes`, undefined);
      chunks.push(chunk);
    }
    return Object.defineProperty(new Response(Buffer.concat(chunks), response), "url", { value: response.url });
  };
}

export async function graphql<Data>(
  octokit: Octokit,
  query: string,
  variables: Record<string, unknown>,
): Promise<Data> {
  try {
    return await octokit.graphql<Data>(query, variables);
  } catch (error) {
    // GraphQL reports its errors in an answer with status 200.
    const { errors, headers } = error as { errors?: { type?: string; message: string }[]; headers: Headers };
    const [first] = errors ?? [];
    if (!first) throw error;
    if (first.type?.startsWith("RATE_LIMIT"))
      throw new RateLimited(200, secondsToWait(headers) ?? SECONDARY_LIMIT_SECONDS);
    const status = first.type === "FORBIDDEN" ? 403 : first.type === "NOT_FOUND" ? 404 : 200;
    throw new GitHubError(`GitHub refused a GraphQL request: ${first.message}`, status);
  }
}

type Headers = Partial<Record<string, string>>;

interface RequestError extends Error {
  request: { method: string; url: string };
  response?: { status: number; headers: Headers; data?: ErrorBody };
}

interface ErrorBody {
  message?: unknown;
  errors?: unknown;
}

function isRequestError(error: unknown): error is RequestError {
  return (error as Error | undefined)?.name === "HttpError";
}

function translate({ request, response, message, cause }: RequestError): GitHubError {
  if (cause instanceof ResponseTooLarge) return cause;
  const { pathname } = new URL(request.url);
  const route = `${request.method} ${pathname}`;
  if (!response) return new GitHubError(`GitHub did not answer ${route}: ${message}`, undefined);

  const { status, headers, data } = response;
  const explanation = explanationOf(data);
  if (status === 403 || status === 429) {
    const isLimit = status === 429 || /rate limit|abuse detection/i.test(explanation);
    const seconds = secondsToWait(headers) ?? (isLimit ? SECONDARY_LIMIT_SECONDS : undefined);
    if (seconds !== undefined) return new RateLimited(status, seconds);
  }
  // The limit on creating content can also arrive as a validation error.
  if (status === 422 && explanation.includes("was submitted too quickly"))
    return new RateLimited(status, SECONDARY_LIMIT_SECONDS);
  const description = `GitHub answered ${route} with ${status} ${explanation}`.trim();
  return new (kindOfError(pathname, status, explanation))(description, status, explanation);
}

function kindOfError(path: string, status: number, explanation: string): typeof GitHubError {
  if (status === 404 && path.endsWith("/access_tokens")) return InstallationUnavailable;
  if (status === 403 && /suspended/i.test(explanation)) return InstallationSuspended;
  if (/diff is taking too long|diff not_available/i.test(explanation)) return DiffUnavailable;
  if (status < 500 && /internal error|something went wrong|try again|timed out/i.test(explanation)) return PassingFault;
  return GitHubError;
}

/** The message of a 422 only says that it is one. The reasons are in `errors`, as texts or as objects. */
function explanationOf(body: ErrorBody | undefined): string {
  const reasons = new Set([body?.errors].flat().map(reasonOf).filter(Boolean));
  const message = typeof body?.message === "string" ? body.message : "";
  return [message, [...reasons].join("; ")].filter(Boolean).join(": ").slice(0, LONGEST_EXPLANATION);
}

/** An object's `value` is left out: it repeats the request, which may hold code. */
function reasonOf(error: unknown): string {
  if (typeof error === "string") return error;
  const { message, resource, field, code } = (error ?? {}) as Record<string, unknown>;
  if (typeof message === "string") return message;
  return [resource, field, code].filter((part) => typeof part === "string").join(" ");
}

function secondsToWait(headers: Headers): number | undefined {
  const retryAfter = Number(headers["retry-after"]);
  if (retryAfter > 0) return retryAfter;
  const reset = Number(headers["x-ratelimit-reset"]);
  if (headers["x-ratelimit-remaining"] !== "0" || !reset) return undefined;
  // Measured on GitHub's clock, which ours may not match.
  const now = Date.parse(headers.date ?? "") || Date.now();
  return Math.max(1, reset - now / 1000);
}
