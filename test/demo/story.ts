import { openPull, push } from "../stand-in/actions.js";
import type { StandIn } from "../stand-in/stand-in.js";
import type { AppProcess } from "../support/app-process.js";
import { printReview, printThreads, step } from "./print.js";

const PATH = "app/src/main/java/notes/NoteStore.java";

const noteStore = (methods: string) => `package notes;

import android.database.Cursor;
import android.database.sqlite.SQLiteDatabase;

class NoteStore {
    private final SQLiteDatabase db;

    NoteStore(SQLiteDatabase db) {
        this.db = db;
    }
${methods}}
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

export async function playStory(github: StandIn, app: AppProcess): Promise<void> {
  const repository = github.createRepository({ [PATH]: noteStore("") }, { name: "notes" });

  step("A pull request adds a query.");
  const pull = await openPull(github, repository, { [PATH]: noteStore(UNCHECKED) });
  await app.idle();
  printReview(pull);

  step("Its author pushes a fix.");
  await push(github, pull, { [PATH]: noteStore(CHECKED) });
  await app.idle();
  printReview(pull);
  printThreads(pull);
}
