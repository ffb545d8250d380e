package com.example.session;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;

class SessionPurge {
    private Connection connection;

    public int purge(long before) throws SQLException {
        try (PreparedStatement delete = connection.prepareStatement("DELETE FROM sessions WHERE seen < ?")) {
            delete.setLong(1, before);
            return delete.executeUpdate();
        }
    }
}
