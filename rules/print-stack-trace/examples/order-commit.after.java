package com.example.orders;

import java.sql.Connection;
import java.sql.SQLException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

class OrderCommit {
    private final Logger logger = LoggerFactory.getLogger(getClass());

    boolean finish(Connection connection) {
        try {
            connection.commit();
            return true;
        } catch (SQLException failure) {
            logger.error("The order was not stored", failure);
            return false;
        }
    }
}
