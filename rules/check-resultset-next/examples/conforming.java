package com.example.paging;

import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.util.Iterator;

class Pages {
    void skip(ResultSet rows, int offset) throws SQLException {
        for (int i = 0; i < offset; i++) {
            // ok: check-resultset-next
            rows.next();
        }
    }

    void ping(ResultSet probe) throws SQLException {
        // ok: check-resultset-next
        probe.next();
        probe.close();
    }

    ResultSetMetaData describe(ResultSet sample) throws SQLException {
        // ok: check-resultset-next
        sample.next();
        return sample.getMetaData();
    }

    String advance(ResultSet details, ResultSet heading) throws SQLException {
        // ok: check-resultset-next
        details.next();
        return heading.getString(1);
    }

    String secondColumn(Iterator<String> columns, ResultSet row) throws SQLException {
        // ok: check-resultset-next
        columns.next();
        return row.getString(columns.next());
    }
}
