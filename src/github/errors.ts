/** A request that failed. Unlike Octokit's error it holds neither the request's body nor its headers, so it is safe to log. */
export class GitHubError extends Error {
  /** `status` is undefined if no answer came. Then, as after a 5xx, a write may have taken effect. */
  constructor(
    message: string,
    readonly status: number | undefined,
  ) {
    super(message);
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

export class ResponseTooLarge extends GitHubError {}

export function hasStatus(error: unknown, ...statuses: number[]): error is GitHubError {
  return error instanceof GitHubError && !(error instanceof RateLimited) && statuses.includes(error.status ?? 0);
}

/** GitHub has understood a write and will not do it, as under a ruleset or without a permission. */
export function isRefusal(error: unknown): error is GitHubError {
  return hasStatus(error, 403, 404, 409, 422) && !(error instanceof InstallationUnavailable);
}

/** The result of a request, or undefined if GitHub has no such thing. */
export async function unlessMissing<Result>(request: Promise<Result>): Promise<Result | undefined> {
  try {
    return await request;
  } catch (error) {
    if (hasStatus(error, 404) && !(error instanceof InstallationUnavailable)) return undefined;
    throw error;
  }
}
