package com.example.paging;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Timestamp;

class Bookmarks {
    private ResultSet results;

    Object position() throws SQLException {
        // ruleid: check-resultset-next
        boolean found = results.next();
        return results.getObject(1, Long.class);
    }

    Timestamp savedAt(ResultSet bookmark) throws SQLException {
        if (bookmark == null) {
            return null;
        }
        // ruleid: check-resultset-next
        bookmark.next();
        return bookmark.getTimestamp("saved_at");
    }
}
