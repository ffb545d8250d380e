package com.example.warehouse;

import java.io.IOException;
import javax.naming.Context;
import javax.naming.NamingException;
import org.apache.hadoop.fs.FileContext;
import org.apache.hadoop.fs.Path;

class Partitions {
    void swap(FileContext files, Path from, Path to) throws IOException {
        // ok: check-file-rename
        files.rename(from, to);
    }

    void rebind(Context directory, String from, String to) throws NamingException {
        // ok: check-file-rename
        directory.rename(from, to);
    }
}
