package com.example.tracker;

import android.database.sqlite.SQLiteCursor;

class RouteReplay {
    private SQLiteCursor waypoints;
    private RouteOverlay overlay;

    void redraw() {
        overlay.clear();
        boolean hasWaypoints = waypoints.moveToFirst();
        if (!hasWaypoints) {
            overlay.showPlaceholder();
            return;
        }
        do {
            overlay.lineTo(waypoints.getDouble(1), waypoints.getDouble(2));
        }
        while (waypoints.moveToNext());
    }
}
