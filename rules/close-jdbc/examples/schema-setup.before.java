package com.example.schema;

import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;

class SchemaSetup {
    void create(Connection db, String ddl) throws SQLException {
        Statement statement = db.createStatement();
        statement.execute(ddl);
    }
}
