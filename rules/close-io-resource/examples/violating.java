package com.example.violating;

import android.content.ContentResolver;
import android.net.Uri;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Writer;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;

class Violating {
    byte[] shared(ContentResolver resolver, Uri picked) throws IOException {
        // ruleid: close-io-resource
        InputStream in = resolver.openInputStream(picked);
        return in.readAllBytes();
    }

    public static void copy(URL source, OutputStream sink) throws IOException {
        // ruleid: close-io-resource
        InputStream in = source.openStream();
        in.transferTo(sink);
    }

    void export(ContentResolver resolver, Uri target, byte[] data) throws IOException {
        // ruleid: close-io-resource
        OutputStream out = resolver.openOutputStream(target);
        out.write(data);
        out.close();
    }

    int magic(Path file) throws IOException {
        // ruleid: close-io-resource
        InputStream in = Files.newInputStream(file);
        return in.read();
    }

    public static void note(Path file, String text) throws IOException {
        // ruleid: close-io-resource
        Writer out = Files.newBufferedWriter(file);
        out.write(text);
        out.close();
    }

    String title(Path file) throws IOException {
        // ruleid: close-io-resource
        BufferedReader in = Files.newBufferedReader(file);
        return in.readLine();
    }

    void store(Path file, byte[] data) throws IOException {
        // ruleid: close-io-resource
        OutputStream out = Files.newOutputStream(file);
        out.write(data);
    }
}
