package com.example.recipes;

import android.database.Cursor;

class RecipeRows {
    static String firstTitle(Cursor rows) {
        rows.moveToFirst();
        return rows.getString(0);
    }
}
