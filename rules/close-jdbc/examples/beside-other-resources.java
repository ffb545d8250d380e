package com.example.besideotherresources;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;

class BesideOtherResources {
    void load(Connection db, Path script) throws SQLException, IOException {
        // ruleid: close-jdbc
        Statement statement = db.createStatement();
        try (BufferedReader lines = Files.newBufferedReader(script)) {
            statement.execute(lines.readLine());
        }
    }

    void either(Connection db, String sql, boolean closes) throws SQLException {
        // ok: close-jdbc because close
        Statement statement = db.createStatement();
        statement.execute(sql);
        if (closes) {
            statement.close();
        }
    }
}
