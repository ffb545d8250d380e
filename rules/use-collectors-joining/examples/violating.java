package com.example.guests;

import java.io.BufferedReader;
import java.io.PrintWriter;
import java.util.List;
import java.util.stream.Collectors;

class Seating {
    void print(BufferedReader plan, boolean verbose, PrintWriter out) {
        List<String> tables = plan.lines().sorted().collect(Collectors.toList());
        if (verbose) {
            // ruleid: use-collectors-joining
            out.println(String.join("\n", tables));
        }
    }
}
