package com.example.query;

class QueryBuilder {
    private String filter;

    public void append(StringBuilder sql) {
        if (filter != "") {
            sql.append(filter);
        }
    }
}
