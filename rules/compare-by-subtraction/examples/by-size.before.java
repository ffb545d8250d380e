package com.example.storage;

import java.io.File;
import java.util.Comparator;

class BySize implements Comparator<File> {
    @Override
    public int compare(File a, File b) {
        return (int) (a.length() - b.length());
    }
}
