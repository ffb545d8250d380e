import { saidBy, say, type Venue } from "../../github/conversation.js";
import { isRefusal } from "../../github/errors.js";
import { anchorOf, type CommentRef } from "../../feedback/comment-ref.js";
import { marker, readMarker } from "../../review/marker.js";
import { isDone, markDone } from "../../store/deeds.js";
import type { RepositoryJobContext } from "../job-type.js";

/** Says something once for each topic, even across a crash, and even if someone deletes it. */
export async function sayOnce(context: RepositoryJobContext, venue: Venue, topic: string, text: string): Promise<void> {
  const { api, github, log } = context;
  if (await wasSaid(context, topic)) return;
  try {
    const said = await saidBy(api, venue, await github.login());
    if (!said.some((body) => readMarker(body, "reply")?.[0] === topic)) {
      await say(api, venue, `${text}\n\n${marker("reply", topic)}`);
    }
  } catch (error) {
    // The conversation is locked, or the thread was deleted.
    if (!isRefusal(error)) throw error;
    log.warn({ err: error }, "A reply was refused");
  }
  await markSaid(context, topic);
}

export function markSaid({ database, repository }: RepositoryJobContext, topic: string): Promise<void> {
  return markDone(database, repository.id, `say ${topic}`);
}

/** A command gets one answer. */
export function answer(context: RepositoryJobContext, command: CommentRef, text: string): Promise<void> {
  return sayOnce(context, command, anchorOf(command), text);
}

export function isAnswered(context: RepositoryJobContext, command: CommentRef): Promise<boolean> {
  return wasSaid(context, anchorOf(command));
}

export function wasSaid({ database, repository }: RepositoryJobContext, topic: string): Promise<boolean> {
  return isDone(database, repository.id, `say ${topic}`);
}
