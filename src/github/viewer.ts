import type { Octokit } from "@octokit/rest";
import { graphql } from "./client.js";
import { hasStatus } from "./errors.js";

/** The author of the comments that a token posts, as REST names it. */
export async function loginOfToken(octokit: Octokit): Promise<string> {
  try {
    return (await octokit.rest.users.getAuthenticated()).data.login;
  } catch (error) {
    if (!hasStatus(error, 403)) throw error;
  }
  // The token of a workflow or an App is no user's, and only GraphQL names it.
  const { viewer } = await graphql<{ viewer: { login: string } }>(octokit, "query { viewer { login } }", {});
  return viewer.login;
}
