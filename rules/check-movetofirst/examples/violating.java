package com.example.library;

import android.database.Cursor;
import android.database.sqlite.SQLiteDatabase;

class Loans {
    String borrower(Cursor loans, Cursor members) {
        if (loans.getCount() > 0) {
            // ruleid: check-movetofirst
            members.moveToFirst();
            return members.getString(1);
        }
        return "";
    }

    int renewals(Cursor loans, Cursor history) {
        // ruleid: check-movetofirst
        history.moveToFirst();
        return loans.isAfterLast() ? 0 : history.getInt(0);
    }

    long fine(Cursor fines) {
        if (fines == null) {
            return 0;
        }
        // ruleid: check-movetofirst
        boolean found = fines.moveToFirst();
        return fines.getLong(0);
    }

    Cursor overdue(SQLiteDatabase db) {
        Cursor loans = db.rawQuery("SELECT * FROM loans WHERE overdue = 1", null);
        // ruleid: check-movetofirst
        loans.moveToFirst();
        return loans;
    }
}
