/** A request that failed. Unlike Octokit's error it holds neither the request's body nor its headers, so it is safe to log. */
export class GitHubError extends Error {
  readonly #explanation: string;

  /** `status` is undefined if no answer came. Then, as after a 5xx, a write may have taken effect. */
  constructor(
    message: string,
    readonly status: number | undefined,
    explanation = "",
  ) {
    super(message);
    this.#explanation = explanation;
  }

  /** GitHub's own words. Unlike the message, they hold no name that a user chose for a repository. */
  get explanation(): string {
    return this.#explanation;
  }
}

export class RateLimited extends GitHubError {
  constructor(
    status: number,
    readonly seconds: number,
  ) {
    super(`GitHub's rate limit is used up for the next ${Math.ceil(seconds)} seconds`, status);
  }
}

/** The App was uninstalled or suspended. */
export class InstallationUnavailable extends GitHubError {}

export class InstallationSuspended extends InstallationUnavailable {}

export class ResponseTooLarge extends GitHubError {}

/** A fault of GitHub's own under a status that otherwise blames the request. The same request may succeed later. */
export class PassingFault extends GitHubError {}

/** GitHub gave up on working out a diff. */
export class DiffUnavailable extends GitHubError {}

/** One request failed. Others may still be sent, which is not so under a rate limit or without an installation. */
export function isFailedRequest(error: unknown): error is GitHubError {
  return error instanceof GitHubError && !(error instanceof RateLimited || error instanceof InstallationUnavailable);
}

/** Whether GitHub answered with one of these statuses, and meant what it usually means. */
export function hasStatus(error: unknown, ...statuses: number[]): error is GitHubError {
  return isFailedRequest(error) && !(error instanceof PassingFault) && statuses.includes(error.status ?? 0);
}

/** GitHub has understood a write and will not do it, as under a ruleset or without a permission. */
export function isRefusal(error: unknown): error is GitHubError {
  return hasStatus(error, 403, 404, 409, 422);
}

/** The result of a request, or undefined if GitHub has no such thing. */
export async function unlessMissing<Result>(request: Promise<Result>): Promise<Result | undefined> {
  try {
    return await request;
  } catch (error) {
    if (hasStatus(error, 404)) return undefined;
    throw error;
  }
}
