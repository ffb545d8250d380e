package com.example.note;

import android.database.Cursor;
import android.database.sqlite.SQLiteDatabase;

class NoteCounter {
    int count(SQLiteDatabase db) {
        try (Cursor rows = db.rawQuery("SELECT id FROM notes", null)) {
            return rows.getCount();
        }
    }
}
