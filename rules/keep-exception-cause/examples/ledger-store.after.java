package com.example.ledger;

import java.sql.Connection;
import java.sql.SQLException;

class LedgerStore {
    void commit(Connection db) {
        try {
            db.commit();
        } catch (SQLException e) {
            throw new IllegalStateException("Cannot commit the ledger", e);
        }
    }
}
