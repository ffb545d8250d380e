package com.example.inventory;

import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;

class StockLevel {
    private int onHand;
    private boolean discontinued;

    void refresh(PreparedStatement query) {
        try (ResultSet stock = query.executeQuery()) {
            stock.next();
            onHand = stock.getInt("on_hand");
            discontinued = stock.getBoolean("discontinued");
        } catch (SQLException e) {
            throw new IllegalStateException("Cannot read the stock level", e);
        }
    }
}
