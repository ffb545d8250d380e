package com.example.migrations;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;

class Migration {
    private List<Method> steps;

    void apply(Connection database) throws SQLException {
        for (Method step : steps) {
            try {
                step.invoke(null, database);
            } catch (IllegalAccessException | InvocationTargetException problem) {
                throw new SQLException("Cannot run " + step.getName(), problem);
            }
        }
    }
}
