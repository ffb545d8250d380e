package com.example.chained;

import java.sql.CallableStatement;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.function.Consumer;

class Chained {
    void vacuum(Connection db) throws SQLException {
        // ruleid: close-jdbc
        db.createStatement().execute("VACUUM");
    }

    static void archive(Connection db, int year) throws SQLException {
        // ruleid: close-jdbc
        CallableStatement call = db.prepareCall("{call archive(?)}");
        call.setInt(1, year);
        call.execute();
    }

    ResultSet rows(Connection db, String sql) throws SQLException {
        // ok: close-jdbc because returns
        Statement query = db.createStatement();
        return query.executeQuery(sql);
    }

    void later(Connection db, String sql, Consumer<ResultSet> reader) throws SQLException {
        // ok: close-jdbc because closeOnCompletion
        Statement query = db.createStatement();
        query.closeOnCompletion();
        reader.accept(query.executeQuery(sql));
    }
}
