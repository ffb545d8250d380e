package com.example.conforming;

import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.function.Consumer;

class Conforming {
    private PreparedStatement cached;

    PreparedStatement prepare(Connection db, String sql) throws SQLException {
        // ok: close-jdbc
        PreparedStatement query = db.prepareStatement(sql);
        query.setFetchSize(100);
        return query;
    }

    void cache(Connection db, String sql) throws SQLException {
        // ok: close-jdbc
        cached = db.prepareStatement(sql);
        cached.execute();
    }

    void once(String url, String sql) throws SQLException {
        try (Connection db = DriverManager.getConnection(url)) {
            // ok: close-jdbc because close
            db.createStatement().execute(sql);
        }
    }

    void straight(Connection db, String sql) throws SQLException {
        // ok: close-jdbc
        Statement statement = db.createStatement();
        statement.execute(sql);
        statement.close();
    }

    void pass(Connection db, Consumer<Statement> owner) throws SQLException {
        // ok: close-jdbc
        owner.accept(db.createStatement());
    }

    void track(Connection db, List<Statement> open) throws SQLException {
        // ok: close-jdbc because never
        Statement statement = db.createStatement();
        statement.setFetchSize(10);
        open.add(statement);
    }
}
