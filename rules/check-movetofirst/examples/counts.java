package com.example.library;

import android.database.Cursor;
import java.util.List;

class Reservations {
    long nextInLine(Cursor queue) {
        if (queue.getCount() > 0) {
            return -1;
        }
        // ruleid: check-movetofirst
        queue.moveToFirst();
        return queue.getLong(0);
    }

    int shelf(Cursor copies) {
        if (copies.getCount() < 1) {
            // ruleid: check-movetofirst
            copies.moveToFirst();
            return copies.getInt(4);
        }
        return 0;
    }

    String branch(Cursor branches) {
        if (branches.getCount() == 0) {
            System.err.println("No branch has it");
        }
        // ruleid: check-movetofirst
        branches.moveToFirst();
        return branches.getString(1);
    }

    String pickUpPoint(Cursor points) {
        if (points.getCount() == 0) {
            return null;
        }
        // ok: check-movetofirst
        points.moveToFirst();
        return points.getString(1);
    }

    void collectIds(Cursor holds, List<Long> ids) {
        // ok: check-movetofirst
        holds.moveToFirst();
        for (int row = 0; row < holds.getCount(); row++) {
            ids.add(holds.getLong(0));
            holds.moveToNext();
        }
    }

    int[] years(Cursor editions) {
        int[] years = new int[editions.getCount()];
        // ok: check-movetofirst because new-array
        editions.moveToFirst();
        for (int row = 0; row < years.length; row++) {
            years[row] = editions.getInt(2);
            editions.moveToNext();
        }
        return years;
    }

    float[] ratings(Cursor reviews) {
        // ok: check-movetofirst
        reviews.moveToFirst();
        float[] stars = new float[reviews.getCount()];
        int filled = 0;
        while (filled < stars.length) {
            stars[filled++] = reviews.getFloat(1);
            reviews.moveToNext();
        }
        return stars;
    }

    long totalFines(Cursor fines) {
        int rows = fines.getCount();
        long total = 0;
        // ok: check-movetofirst
        fines.moveToFirst();
        for (int row = 0; row < rows; row++) {
            total += fines.getLong(1);
            fines.moveToNext();
        }
        return total;
    }
}
