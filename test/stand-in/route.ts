import type { Installation, Pull, Repository, User } from "./model.js";
import type { StandIn } from "./stand-in.js";

/** Who is asking: the App by its JWT, one of its installations, or a person. */
export interface Caller {
  kind: "app" | "installation" | "user";
  user: User;
  installation?: Installation;
}

export interface Call {
  github: StandIn;
  caller: Caller;
  url: URL;
  params: Record<string, string>;
  body: any;
  /** Set where the path has `{owner}/{repo}`, and `{pull_number}`. */
  repository: Repository;
  pull: Pull;
}

export interface Reply {
  status?: number;
  body?: unknown;
  headers?: Record<string, string>;
}

export interface Route {
  /** As in GitHub's description: "GET /repos/{owner}/{repo}". */
  name: string;
  /** The App's JWT, any token, or a permission from app.yml such as "contents:read". */
  needs: "jwt" | "token" | `${string}:${"read" | "write"}`;
  answer(call: Call): Reply;
}

export function route(name: Route["name"], needs: Route["needs"], answer: Route["answer"]): Route {
  return { name, needs, answer };
}

/** Thrown by a route to answer with an error. */
export class Refusal extends Error {
  constructor(
    readonly status: number,
    message: string,
    readonly headers: Record<string, string> = {},
    readonly errors?: Reason[],
  ) {
    super(message);
  }
}

export type Reason = string | { resource: string; code: string; field?: string; message?: string; value?: string };

/** The 422 of a review, whose reasons are texts. */
export function unprocessable(reason: string): Refusal {
  return new Refusal(422, "Unprocessable Entity", {}, [reason]);
}

/** The 422 of most other routes, whose reasons are objects. */
export function validationFailed(resource: string, message: string): Refusal {
  return new Refusal(422, "Validation Failed", {}, [{ resource, code: "custom", message }]);
}

export function refuseSlowDiff({ diffTakesTooLong }: Repository): void {
  if (!diffTakesTooLong) return;
  const errors = [{ resource: "PullRequest", field: "diff", code: "not_available" }];
  throw new Refusal(422, "Server Error: Sorry, this diff is taking too long to generate.", {}, errors);
}

export function found<Thing>(thing: Thing | undefined): Thing {
  if (thing === undefined) throw new Refusal(404, "Not Found");
  return thing;
}

export function permits({ installation }: Caller, permission: string): boolean {
  const [name, level] = permission.split(":");
  return !installation || [level, "write"].includes(installation.permissions[name]);
}

/** One page of a listing, with the link to the next. */
export function paged({ url }: Call, items: unknown[], parameter = "page"): Reply {
  const size = Math.min(100, Number(url.searchParams.get("per_page") ?? 30));
  const page = Number(url.searchParams.get(parameter) ?? 1);
  const next = new URL(url);
  next.searchParams.set(parameter, String(page + 1));
  const headers: Reply["headers"] = page * size < items.length ? { link: `<${next}>; rel="next"` } : {};
  return { body: items.slice((page - 1) * size, page * size), headers };
}
