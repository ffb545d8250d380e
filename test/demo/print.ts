import { decodeJava } from "../../src/source/decode.js";
import { printable } from "../../src/support/plain-text.js";
import { type Comment, type Pull, shownDiff } from "../stand-in/model.js";

const CONTEXT_LINES = 3;

export function step(text: string): void {
  console.log(`\n━━ ${printable(text)}\n`);
}

/** Prints Markdown as a reader on GitHub would see it: without hidden markers. */
export function printQuoted(markdown: string): void {
  const visible = printable(markdown)
    .replace(/<!--.*?-->|<\/?sub>/g, "")
    .replace(/\]\(https:\/\/github\.example[^)]*\)/g, "]");
  console.log(`${visible.trim().replace(/^/gm, "  │ ")}\n`);
}

/** The review of the pull request's head, and its check. */
export function printReview(pull: Pull): void {
  const reviews = pull.reviews.filter(({ commitSha }) => commitSha === pull.headSha);
  if (reviews.length === 0) console.log("  No review: there is nothing new to say.\n");
  for (const review of reviews) {
    console.log(`  Review by ${review.author.login}`);
    printQuoted(review.body);
    for (const comment of pull.comments) if (comment.reviewId === review.id) printComment(pull, comment);
  }
  printChecks(pull);
}

/** A pull request that the App opened. */
export function printProposal(pull: Pull): void {
  console.log(`  Pull request #${pull.number} by ${pull.author.login}: ${pull.title}`);
  printQuoted(pull.body.replace(/<details><summary>(.*)<\/summary>[^]*?<\/details>/g, "▸ $1"));
  for (const { status, path } of shownDiff(pull.repository, pull.baseSha, pull.headSha))
    console.log(`  ${status} ${path}`);
  console.log();
}

export function printChecks(pull: Pull): void {
  for (const run of pull.repository.checkRuns.filter(({ headSha }) => headSha === pull.headSha)) {
    console.log(`  Check "${run.name}": ${run.conclusion}. ${run.title}`);
    printQuoted(run.summary ?? "");
  }
}

export function printThreads(pull: Pull): void {
  for (const { path, line, resolved } of pull.comments.filter(({ inReplyTo }) => !inReplyTo)) {
    console.log(`  The thread on ${path}:${line} is ${resolved ? "resolved" : "open"}.`);
  }
}

function printComment({ repository: { git } }: Pull, { path, line, commitSha, body }: Comment): void {
  const lines = decodeJava(git.blob(git.resolve(`${commitSha}:${path}`)!)).split("\n");
  console.log(`  ${printable(path)}`);
  for (let number = Math.max(1, line - CONTEXT_LINES); number <= line; number++) {
    console.log(`  ${number === line ? ">" : " "}${String(number).padStart(5)}  ${printable(lines[number - 1])}`);
  }
  printQuoted(body);
}
