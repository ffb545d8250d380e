package com.example.paging;

import java.sql.ResultSet;
import java.sql.SQLException;

class Scrolling {
    long lowestBid(ResultSet bids) throws SQLException {
        // ruleid: check-resultset-next
        bids.first();
        return bids.getLong("amount");
    }

    double closingPrice(ResultSet quotes) throws SQLException {
        // ruleid: check-resultset-next
        quotes.last();
        return quotes.getDouble(2);
    }

    int countRows(ResultSet matches) throws SQLException {
        // ok: check-resultset-next
        matches.last();
        return matches.getRow();
    }

    String winner(ResultSet ranking) throws SQLException {
        // ok: check-resultset-next
        return ranking.first() ? ranking.getString("name") : null;
    }
}
