import type { Installation } from "./model.js";
import type { Reason } from "./route.js";

export interface SeenRequest {
  /** "POST /repos/{owner}/{repo}/check-runs" */
  route: string;
  path: string;
  installation?: Installation;
  /** Set once it is answered. */
  status?: number;
}

export interface Fault {
  /** Which requests it strikes: by route, or by any test. */
  on: RegExp | ((request: SeenRequest) => boolean);
  /** Default: once. */
  times?: number;
  /** Awaited first: push a commit, kill a worker, or just be slow. */
  meanwhile?: () => unknown;
  /** The request takes effect although its answer fails. */
  afterEffect?: boolean;
  /** An error in place of the answer. "cut" breaks the connection halfway through the true answer. */
  answer?: { status: number; message?: string; errors?: Reason[]; headers?: Record<string, string> } | "cut";
  /** GraphQL reports an error in an answer with status 200. */
  graphqlError?: { type?: string; message: string };
}

export function secondaryLimit(seconds: number): Fault["answer"] {
  return {
    status: 403,
    message: "You have exceeded a secondary rate limit.",
    headers: { "retry-after": String(seconds) },
  };
}

export const INTERNAL_ERROR: Fault["answer"] = {
  status: 422,
  errors: ["An internal error occurred, please try again."],
};

export class Faults {
  private pending: Fault[] = [];

  add(fault: Fault): void {
    this.pending.push({ times: 1, ...fault });
  }

  clear(): void {
    this.pending = [];
  }

  take(request: SeenRequest): Fault | undefined {
    const strikes = ({ on, times }: Fault) =>
      times! > 0 && (typeof on === "function" ? on(request) : on.test(request.route));
    const fault = this.pending.find(strikes);
    if (fault) fault.times!--;
    return fault;
  }
}
