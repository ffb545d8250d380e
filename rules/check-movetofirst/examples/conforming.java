package com.example.library;

import android.database.Cursor;
import java.util.List;

class Shelves {
    void listTitles(Cursor books, List<String> titles) {
        // ok: check-movetofirst
        books.moveToFirst();
        while (!books.isAfterLast()) {
            titles.add(books.getString(0));
            books.moveToNext();
        }
    }

    int firstYear(Cursor editions) {
        // ok: check-movetofirst
        editions.moveToFirst();
        return editions.isAfterLast() ? 0 : editions.getInt(2);
    }

    byte[] cover(Cursor images) {
        if (images.getCount() > 0) {
            // ok: check-movetofirst
            images.moveToFirst();
            return images.getBlob(0);
        }
        return null;
    }

    long dueDate(Cursor loans) {
        // ok: check-movetofirst
        loans.moveToFirst();
        if (loans.getCount() == 0) {
            return -1;
        }
        return loans.getLong(3);
    }

    float rating(Cursor review) {
        if (review.getCount() != 1) {
            throw new IllegalStateException("Expected one review");
        }
        // ok: check-movetofirst
        review.moveToFirst();
        return review.getFloat(1);
    }
}
