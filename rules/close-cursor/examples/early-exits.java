package com.example.earlyexits;

import android.content.ContentResolver;
import android.database.Cursor;
import android.database.sqlite.SQLiteDatabase;
import android.net.Uri;
import java.util.NoSuchElementException;

class EarlyExits {
    private SQLiteDatabase db;

    long balance(String sql) {
        // ruleid: close-cursor
        Cursor row = db.rawQuery(sql, null);
        if (!row.moveToFirst()) {
            throw new NoSuchElementException();
        }
        long cents = row.getLong(0);
        row.close();
        return cents;
    }

    static String title(SQLiteDatabase db, String sql) {
        // ruleid: close-cursor
        Cursor row = db.rawQuery(sql, null);
        row.moveToFirst();
        return titleIn(row);
    }

    private static String titleIn(Cursor row) {
        return row.getString(0);
    }

    int optional(ContentResolver resolver, Uri table) {
        // ok: close-cursor
        Cursor rows = resolver.query(table, null, null, null, null);
        if (rows == null) {
            throw new IllegalStateException("No provider");
        }
        int count = rows.getCount();
        rows.close();
        return count;
    }
}
