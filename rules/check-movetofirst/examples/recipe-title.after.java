package com.example.recipes;

import android.database.Cursor;

class RecipeRows {
    static String firstTitle(Cursor rows) {
        if (!rows.moveToFirst()) {
            return null;
        }
        return rows.getString(0);
    }
}
