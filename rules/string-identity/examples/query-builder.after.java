package com.example.query;

class QueryBuilder {
    private String filter;

    public void append(StringBuilder sql) {
        if (!"".equals(filter)) {
            sql.append(filter);
        }
    }
}
