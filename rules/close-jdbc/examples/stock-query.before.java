package com.example.stock;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;

class StockQuery {
    static boolean any(Connection db, String sql) throws SQLException {
        PreparedStatement query = db.prepareStatement(sql);
        return query.executeQuery().next();
    }
}
