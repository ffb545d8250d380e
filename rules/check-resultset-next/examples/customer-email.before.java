package com.example.customers;

import java.sql.ResultSet;
import java.sql.SQLException;

class CustomerRows {
    static String email(ResultSet row) throws SQLException {
        row.next();
        return row.getString("email");
    }
}
