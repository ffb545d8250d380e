import type { Review, ReviewFinding } from "./finding.js";
import { coveredBy, ungrouped, withCompanions } from "./grouping.js";
import { type Identity, methodKey, nextFingerprint } from "./identity.js";
import { readMarkedFindings } from "./marker.js";
import { declaredMethodNames } from "../analysis/method-text.js";
import { Pairing } from "./pairing.js";
import { groupBy } from "../support/collections.js";
import type { Settings } from "../rulebook/settings.js";

export interface EarlierComment {
  body: string;
  path: string;
}

/** What to say about a review, given what was said before. */
export interface Plan<Comment = unknown> {
  /** To be posted inline, each with its companions. If there are none, no review is posted. */
  comments: ReviewFinding[];
  /** Past the cap, on a line outside the diff, or one more of a fault that has a comment already. */
  summaryOnly: ReviewFinding[];
  /** Said already: for each comment, those of its findings that are still there. */
  standing: { finding: ReviewFinding; comment: Comment }[];
  /** Comments whose findings are all gone. */
  fixed: Comment[];
}

interface Known<Subject> {
  rule: string;
  path: string;
  identity: Identity;
  subject: Subject;
}

/** `earlierComments` are Precedent's own on this pull request, resolved or not. */
export function planReview<Comment extends EarlierComment>(
  review: Review,
  earlierComments: readonly Comment[],
  { maxComments }: Pick<Settings, "maxComments">,
): Plan<Comment> {
  const earlier = earlierComments.flatMap((comment): Known<Comment>[] =>
    readMarkedFindings(comment.body).map((found) => ({ ...found, path: comment.path, subject: comment })),
  );
  const pairing = recognise(review, earlier);
  const standing = standingComments(pairing.pairs, earlier);
  const taken = new Set(earlier.map(({ identity }) => identity.fingerprint));
  const fresh = [...pairing.current].map(({ subject }) => withFreeFingerprint(subject, taken));
  const isCovered = coveredBy(ungrouped(standing.map(({ finding }) => finding)));
  // Standing comments count against the cap, so that reviewing a push again posts nothing more.
  const comments = spreadOverRules(
    withCompanions(fresh.filter((finding) => !isCovered(finding))),
    maxComments - standing.length,
  );
  const said = new Set(ungrouped(comments).map(({ identity }) => identity));
  // A finding that was not looked for is not fixed.
  const isGone = (known: Known<Comment>): boolean =>
    pairing.earlier.has(known) &&
    review.rules.includes(known.rule) &&
    !review.skipped.some((entry) => entry.path === known.path);
  return {
    comments,
    summaryOnly: fresh.filter(({ identity }) => !said.has(identity)),
    standing,
    fixed: [...groupBy(earlier, ({ subject }) => subject)]
      .filter(([, findings]) => findings.every(isGone))
      .map(([comment]) => comment),
  };
}

/** A comment's own finding leads, for as long as it is there. */
function standingComments<Comment>(
  pairs: Map<Known<ReviewFinding>, Known<Comment>>,
  earlier: Known<Comment>[],
): Plan<Comment>["standing"] {
  const findingOf = new Map([...pairs].map(([now, then]) => [then, now.subject]));
  return [...groupBy(earlier, ({ subject }) => subject)].flatMap(([comment, known]) => {
    const [lead, ...companions] = known.flatMap((each) => findingOf.get(each) ?? []);
    return lead ? { finding: { ...lead, companions }, comment } : [];
  });
}

function recognise<Comment>(review: Review, earlier: Known<Comment>[]): Pairing<Known<ReviewFinding>, Known<Comment>> {
  const current = review.findings.map((finding) => ({ ...finding, rule: finding.rule.id, subject: finding }));
  const methodsByPath = new Map<string, string[]>();
  const methodIsGone = ({ path, identity }: Known<Comment>): boolean => {
    const methods = methodsByPath.get(path) ?? [...declaredMethodNames(review.texts.get(path) ?? "")].map(methodKey);
    methodsByPath.set(path, methods);
    return !methods.includes(identity.method);
  };
  return new Pairing<Known<ReviewFinding>, Known<Comment>>(current, earlier)
    .pair(({ identity }) => [identity.fingerprint, identity.place])
    .pair(({ rule, identity }) => [rule, identity.code, identity.place])
    .pair(({ identity }) => [identity.fingerprint])
    .pair(({ rule, path, identity }) => [rule, path, identity.method, identity.code])
    .pair(({ rule, identity }) => [rule, identity.place])
    .pair(
      ({ rule, identity }) => [rule, identity.code],
      (_, then) => methodIsGone(then),
    );
}

/** A call that is inserted above an identical one inherits its fingerprint. */
function withFreeFingerprint(finding: ReviewFinding, taken: ReadonlySet<string>): ReviewFinding {
  let { fingerprint } = finding.identity;
  while (taken.has(fingerprint)) fingerprint = nextFingerprint(fingerprint);
  return { ...finding, identity: { ...finding.identity, fingerprint } };
}

/** Takes every rule's first finding before any rule's second, so that one busy rule cannot crowd out the others. */
function spreadOverRules(findings: ReviewFinding[], count: number): ReviewFinding[] {
  const seen = new Map<string, number>();
  const ranked = findings.map((finding) => {
    const rank = seen.get(finding.rule.id) ?? 0;
    seen.set(finding.rule.id, rank + 1);
    return { finding, rank };
  });
  const chosen = ranked.sort((a, b) => a.rank - b.rank).slice(0, Math.max(0, count));
  const kept = new Set(chosen.map(({ finding }) => finding));
  return findings.filter((finding) => kept.has(finding));
}
