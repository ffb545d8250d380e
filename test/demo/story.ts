import { applySuggestion, mergePull, openPull, push } from "../stand-in/actions.js";
import { commentOnLine, react, remark } from "../stand-in/feedback-actions.js";
import type { Comment, Pull, Repository } from "../stand-in/model.js";
import type { StandIn } from "../stand-in/stand-in.js";
import { type AppProcess, until } from "../support/app-process.js";
import { printChecks, printProposal, printQuoted, printReview, printThreads, step } from "./print.js";

const NOTES = "app/src/main/java/notes/NoteStore.java";
const TAGS = "app/src/main/java/notes/TagStore.java";

const store = (name: string, ...methods: string[]) => `package notes;

import android.database.Cursor;
import android.database.sqlite.SQLiteDatabase;
import java.util.List;

class ${name} {
    private final SQLiteDatabase db;

    ${name}(SQLiteDatabase db) {
        this.db = db;
    }
${methods.join("")}}
`;

const UNCHECKED = `
    String titleOf(String id) {
        try (Cursor note = db.rawQuery("SELECT title FROM notes WHERE id = ?", new String[] {id})) {
            note.moveToFirst();
            return note.getString(0);
        }
    }
`;

const CHECKED = `
    String titleOf(String id) {
        try (Cursor note = db.rawQuery("SELECT title FROM notes WHERE id = ?", new String[] {id})) {
            return note.moveToFirst() ? note.getString(0) : null;
        }
    }
`;

/** Safe, in a way that the library's rule does not know. */
const FALSE_ALARM = `
    long lastEdit() {
        try (Cursor edits = db.rawQuery("SELECT at FROM edits ORDER BY at DESC", null)) {
            edits.moveToFirst();
            if (!edits.isFirst()) {
                return 0;
            }
            return edits.getLong(edits.getColumnIndexOrThrow("at"));
        }
    }
`;

const SAME_KIND = `
    String commonestTag() {
        Cursor tags = db.rawQuery("SELECT name FROM tags ORDER BY uses DESC", null);
        tags.moveToFirst();
        boolean found = tags.isFirst();
        String name = found ? tags.getString(0) : "";
        tags.close();
        return name;
    }
`;

/** It tests the wrong cursor. */
const TRUE_FAULT = `
    void addColour(Cursor tag, Cursor colour, List<String> labels) {
        colour.moveToFirst();
        if (tag.isFirst()) {
            labels.add(colour.getString(colour.getColumnIndexOrThrow("name")));
        }
    }
`;

const TWO_REASONS = `package notes;

import java.io.File;

class Export {
    boolean prepare(File folder) {
        folder.mkdirs();
        if (!folder.canWrite()) return false;
        if (!folder.canExecute()) return false;
        return true;
    }
}
`;

function toucher(path: string): string {
  const name = /(\w+)\.java$/.exec(path)?.[1] ?? "";
  return `import java.io.File;
import java.io.IOException;

class ${name} {
    void ${name.toLowerCase()}(File file) throws IOException {
        file.createNewFile();
    }
}
`;
}

const BOXED = `package notes;

class Totals {
    Long parse(String text) {
        return new Long(text.trim());
    }
}
`;

export async function playStory(github: StandIn, app: AppProcess): Promise<void> {
  const files = { [NOTES]: store("NoteStore"), ".github/precedent.yml": "rules:\n  check-movetofirst: on\n" };
  const repository = github.createRepository(files, { name: "notes" });
  repository.writers = ["maintainer"];

  step("A pull request adds two queries.");
  const pull = await openPull(github, repository, { [NOTES]: store("NoteStore", UNCHECKED, FALSE_ALARM) });
  await app.idle();
  printReview(pull);
  const [fault, falseAlarm] = pull.comments;

  step("The first comment is right. The author gives it a 👍, and pushes a fix.");
  react(github, fault, "author", "+1");
  await push(github, pull, { [NOTES]: store("NoteStore", CHECKED, FALSE_ALARM) });
  await app.idle();
  printThreads(pull);

  step("The second is a false alarm: isFirst() is false if there are no rows. A maintainer gives it a 👎.");
  await dislike(github, pull, [falseAlarm]);
  const reply = await until("a reply", () => pull.comments.find(({ inReplyTo }) => inReplyTo === falseAlarm.id));
  console.log(`  Reply by ${reply.author.login}`);
  printQuoted(reply.body);
  const proposal = repository.pulls[1];
  await until(
    "the checks",
    () => repository.checkRuns.filter(({ headSha }) => headSha === proposal.headSha).length > 1,
  );
  await app.idle();
  printProposal(proposal);
  printChecks(proposal);

  step("The maintainer merges both. Another pull request has the same kind of safe code, and a true fault.");
  await mergePull(github, pull);
  await mergePull(github, proposal);
  const next = await openPull(github, repository, { [TAGS]: store("TagStore", SAME_KIND, TRUE_FAULT) });
  await app.idle();
  console.log("  This gets no comment now:");
  printQuoted(SAME_KIND.replace(/^ {4}/gm, ""));
  printReview(next);

  step("The maintainer asks: /precedent status");
  await remark(github, next, "maintainer", "/precedent status");
  printQuoted((await until("the answer", () => next.conversation[1])).body);

  const settings = "rules:\n  check-mkdirs: on\n  check-createnewfile: on\n";
  const backups = github.createRepository(
    { ".github/precedent.yml": settings, [NOTES]: store("NoteStore") },
    { name: "backups" },
  );
  backups.writers = ["maintainer"];
  await playReason(github, app, backups);
  await playFallbacks(github, app, backups);
  await playSuggestion(github, app);
}

async function playSuggestion(github: StandIn, app: AppProcess): Promise<void> {
  step("Where a rule's examples agree on the edit, the comment suggests it. The author applies it with one click.");
  const repository = github.createRepository({ ".github/precedent.yml": "advice: on" }, { name: "totals" });
  const pull = await openPull(github, repository, { "app/src/main/java/notes/Totals.java": BOXED });
  await app.idle();
  printReview(pull);
  await applySuggestion(github, pull, pull.comments[0]);
  await app.idle();
  printThreads(pull);
}

async function playReason(github: StandIn, app: AppProcess, repository: Repository): Promise<void> {
  step(
    "In another repository, a folder is made and tested twice. The maintainer gives that a 👎, and picks the reason.",
  );
  const pull = await openPull(github, repository, { "app/src/main/java/notes/Export.java": TWO_REASONS });
  await app.idle();
  const [finding] = pull.comments;
  await dislike(github, pull, [finding]);
  const { body } = await replyTo(pull, finding, 0);
  printQuoted(body);
  const choice = /^(\d)\. .*canExecute/m.exec(body)?.[1] ?? "";
  console.log("  Reply by maintainer");
  printQuoted(choice);
  await commentOnLine(github, pull, "maintainer", {
    path: finding.path,
    line: finding.line,
    body: choice,
    inReplyTo: finding.id,
  });
  printQuoted((await replyTo(pull, finding, 1)).body);
}

async function playFallbacks(github: StandIn, app: AppProcess, repository: Repository): Promise<void> {
  /** Votes down a finding in each of the files, and waits for a pull request of this title. */
  const voteDown = async (paths: string[], title: string): Promise<[Comment, Pull]> => {
    const pull = await openPull(github, repository, Object.fromEntries(paths.map((path) => [path, toucher(path)])));
    await app.idle();
    const findings = [...pull.comments];
    await dislike(github, pull, findings);
    const proposal = await until("the proposal", () => repository.pulls.find((each) => each.title === title));
    return [await replyTo(pull, findings[0], 0), proposal];
  };

  step("Three findings in tools/ get a 👎. Nothing in their code says why.");
  const tools = ["Seed", "Reset", "Stamp"].map((name) => `tools/${name}.java`);
  const [reply, inFolder] = await voteDown(tools, "Turn off check-createnewfile in tools/");
  printQuoted(reply.body);
  printProposal(inFolder);
  await mergePull(github, inFolder);

  step("The maintainer merges that. Then three more get a 👎, all over the repository, and none has had a 👍.");
  const others = ["app/src/main/java/Lock.java", "sync/Marker.java", "backup/Done.java"];
  printProposal((await voteDown(others, "Turn off check-createnewfile"))[1]);
}

/** The remark has the App look at the votes at once. */
async function dislike(github: StandIn, pull: Pull, findings: Comment[]): Promise<void> {
  for (const finding of findings) react(github, finding, "maintainer", "-1");
  await remark(github, pull, "maintainer", "I have voted.");
}

function replyTo(pull: Pull, { id }: Comment, index: number): Promise<Comment> {
  return until(
    "a reply",
    () => pull.comments.filter(({ inReplyTo, author }) => inReplyTo === id && author.type === "Bot")[index],
  );
}
