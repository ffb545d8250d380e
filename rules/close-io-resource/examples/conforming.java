package com.example.conforming;

import android.content.ContentResolver;
import android.net.Uri;
import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.FileInputStream;
import java.io.FileReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;

class Conforming {
    private InputStream source;
    private Reader text;

    InputStream open(File file) throws IOException {
        // ok: close-io-resource
        return new FileInputStream(file);
    }

    void keep(File file) throws IOException {
        // ok: close-io-resource
        source = new FileInputStream(file);
    }

    void keepWrapped(File file) throws IOException {
        // ok: close-io-resource
        text = new BufferedReader(new FileReader(file));
    }

    int classic(File file) throws IOException {
        InputStream in = null;
        try {
            // ok: close-io-resource
            in = new FileInputStream(file);
            return in.read();
        } finally {
            if (in != null) {
                in.close();
            }
        }
    }

    public static void main(String[] args) throws IOException {
        // ok: close-io-resource because methodKind
        InputStream in = new FileInputStream(args[0]);
        System.out.println(in.read());
    }

    int memory(byte[] data) throws IOException {
        // ok: close-io-resource
        InputStream in = new ByteArrayInputStream(data);
        return in.read();
    }

    InputStream remote(URL url) throws IOException {
        // ok: close-io-resource
        return url.openStream();
    }

    InputStream local(Path file) throws IOException {
        // ok: close-io-resource
        return Files.newInputStream(file);
    }

    int picked(ContentResolver resolver, Uri uri) throws IOException {
        // ok: close-io-resource because close
        try (InputStream in = resolver.openInputStream(uri)) {
            return in.read();
        }
    }

    String line(Path file) throws IOException {
        // ok: close-io-resource because close
        try (BufferedReader in = Files.newBufferedReader(file)) {
            return in.readLine();
        }
    }

    void handOver(File file, Consumer<InputStream> owner) throws IOException {
        // ok: close-io-resource because never
        owner.accept(new FileInputStream(file));
    }

    void handOverRemote(URL url, Consumer<InputStream> owner) throws IOException {
        // ok: close-io-resource because never
        owner.accept(url.openStream());
    }

    void handOverPath(Path file, Consumer<InputStream> owner) throws IOException {
        // ok: close-io-resource because never
        owner.accept(Files.newInputStream(file));
    }
}
