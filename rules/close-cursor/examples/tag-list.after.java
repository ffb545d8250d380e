package com.example.tag;

import android.database.Cursor;
import android.database.sqlite.SQLiteDatabase;
import java.util.List;

class TagList {
    private SQLiteDatabase db;

    void fill(List<String> tags) {
        try (Cursor c = db.query("tags", null, null, null, null, null, null)) {
            while (c.moveToNext()) {
                tags.add(c.getString(1));
            }
        }
    }
}
