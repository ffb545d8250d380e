import { mergePull, openPull, push } from "../stand-in/actions.js";
import { react, remark } from "../stand-in/feedback-actions.js";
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
  react(github, falseAlarm, "maintainer", "-1");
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
}
