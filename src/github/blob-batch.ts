import { createHash } from "node:crypto";
import { graphql, type RepositoryApi } from "./client.js";

/** GitHub fails on an answer that is very large or takes ten seconds. */
export const BLOBS_PER_REQUEST = 100;

interface Answer {
  repository: Record<string, { text?: string | null } | null> | null;
}

/**
 * Reads several blobs with one request. GraphQL gives text, decoded and perhaps cut short, so only those are
 * returned whose bytes have the id that was asked for.
 */
export async function readBlobs(
  { octokit, at }: RepositoryApi,
  ids: readonly string[],
): Promise<Map<string, Uint8Array>> {
  const query = `
    query ($owner: String!, $repo: String!, ${ids.map((_, i) => `$b${i}: GitObjectID!`).join(", ")}) {
      repository(owner: $owner, name: $repo) {
        ${ids.map((_, i) => `b${i}: object(oid: $b${i}) { ... on Blob { text } }`).join("\n")}
      }
    }`;
  const variables = Object.fromEntries(ids.map((id, i) => [`b${i}`, id]));
  const { repository } = await graphql<Answer>(octokit, query, { ...at, ...variables });
  const blobs = new Map<string, Uint8Array>();
  ids.forEach((id, i) => {
    const bytes = Buffer.from(repository?.[`b${i}`]?.text ?? "");
    const hash = createHash(id.length > 40 ? "sha256" : "sha1")
      .update(`blob ${bytes.length}\0`)
      .update(bytes);
    if (hash.digest("hex") === id) blobs.set(id, bytes);
  });
  return blobs;
}
