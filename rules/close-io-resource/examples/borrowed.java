package com.example.borrowed;

import java.io.File;
import java.io.FileInputStream;
import java.io.FileReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.util.Properties;

class Borrowed {
    private final Properties settings = new Properties();

    Borrowed(File file) throws IOException {
        // ruleid: close-io-resource
        InputStream in = new FileInputStream(file);
        settings.load(in);
    }

    static int lines(File file) throws IOException {
        // ruleid: close-io-resource
        Reader text = new FileReader(file);
        return count(text);
    }

    private static int count(Reader text) throws IOException {
        int lines = 0;
        for (int c = text.read(); c >= 0; c = text.read()) {
            lines += c == '\n' ? 1 : 0;
        }
        return lines;
    }
}
