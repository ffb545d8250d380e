package com.example.conforming;

import android.database.Cursor;
import android.database.sqlite.SQLiteDatabase;
import java.util.function.Consumer;

class Conforming {
    private Cursor current;

    Cursor all(SQLiteDatabase db, String sql) {
        // ok: close-cursor
        Cursor rows = db.rawQuery(sql, null);
        rows.moveToFirst();
        return rows;
    }

    void keep(SQLiteDatabase db, String sql) {
        // ok: close-cursor
        current = db.rawQuery(sql, null);
        current.moveToFirst();
    }

    int straight(SQLiteDatabase db, String sql) {
        // ok: close-cursor
        Cursor rows = db.rawQuery(sql, null);
        int count = rows.getCount();
        rows.close();
        return count;
    }

    void show(SQLiteDatabase db, String sql, Consumer<Cursor> adapter) {
        // ok: close-cursor
        adapter.accept(db.rawQuery(sql, null));
    }

    int asserted(SQLiteDatabase db, String sql) {
        // ok: close-cursor
        Cursor rows = db.rawQuery(sql, null);
        try {
            return rows.getCount();
        } finally {
            rows.close();
        }
    }

    void bind(SQLiteDatabase db, String sql, Consumer<Cursor> adapter) {
        // ok: close-cursor because never
        Cursor rows = db.rawQuery(sql, null);
        rows.moveToFirst();
        adapter.accept(rows);
    }
}
