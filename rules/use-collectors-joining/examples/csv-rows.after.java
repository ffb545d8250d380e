package com.example.export;

import java.io.PrintWriter;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

final class CsvRows {
    static void print(List<Object[]> rows, String separator, PrintWriter out) {
        for (Object[] row : rows) {
            out.println(Arrays.stream(row).map(String::valueOf).collect(Collectors.joining(separator)));
        }
    }
}
