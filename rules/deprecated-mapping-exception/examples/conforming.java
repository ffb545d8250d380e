package com.example.imports;

class ColumnMapper {
    void reject(ImportErrors errors, String column) {
        // ok: deprecated-mapping-exception
        throw errors.mappingException(column);
    }
}
