package com.example.header;

import java.io.BufferedReader;
import java.io.File;
import java.io.FileReader;
import java.io.IOException;

class HeaderLine {
    static String first(File file) throws IOException {
        BufferedReader lines = new BufferedReader(new FileReader(file));
        return lines.readLine();
    }
}
