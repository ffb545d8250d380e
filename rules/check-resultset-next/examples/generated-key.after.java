package com.example.payments;

import java.math.BigDecimal;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;

class Payments {
    private Connection connection;

    long insert(BigDecimal amount) throws SQLException {
        String sql = "INSERT INTO payments (amount) VALUES (?)";
        try (PreparedStatement insert = connection.prepareStatement(sql, Statement.RETURN_GENERATED_KEYS)) {
            insert.setBigDecimal(1, amount);
            insert.executeUpdate();
            ResultSet keys = insert.getGeneratedKeys();
            boolean hasKey = keys.next();
            if (!hasKey) {
                throw new SQLException("The database returned no key");
            }
            return keys.getLong(1);
        }
    }
}
