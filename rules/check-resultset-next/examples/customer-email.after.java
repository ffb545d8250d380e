package com.example.customers;

import java.sql.ResultSet;
import java.sql.SQLException;

class CustomerRows {
    static String email(ResultSet row) throws SQLException {
        if (!row.next()) {
            return null;
        }
        return row.getString("email");
    }
}
