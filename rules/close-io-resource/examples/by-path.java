package com.example.bypath;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Properties;
import java.util.function.Consumer;

class ByPath {
    int magic(Path file) throws IOException {
        // ruleid: close-io-resource as path
        InputStream in = Files.newInputStream(file);
        return in.read();
    }

    public static void note(Path file, String text) throws IOException {
        // ruleid: close-io-resource as path
        Writer out = Files.newBufferedWriter(file);
        out.write(text);
        out.close();
    }

    String title(Path file) throws IOException {
        // ruleid: close-io-resource as path
        BufferedReader in = Files.newBufferedReader(file);
        return in.readLine();
    }

    ByPath(Path file, Properties settings) throws IOException {
        // ruleid: close-io-resource as path
        OutputStream out = Files.newOutputStream(file);
        settings.store(out, null);
    }

    InputStream local(Path file) throws IOException {
        // ok: close-io-resource as path because never
        return Files.newInputStream(file);
    }

    String line(Path file) throws IOException {
        // ok: close-io-resource as path because close
        try (BufferedReader in = Files.newBufferedReader(file)) {
            return in.readLine();
        }
    }

    int classic(Path file, boolean closes) throws IOException {
        // ok: close-io-resource as path because close
        InputStream in = Files.newInputStream(file);
        try {
            return in.read();
        } finally {
            if (closes) {
                in.close();
            }
        }
    }

    void handOver(Path file, Consumer<InputStream> owner) throws IOException {
        // ok: close-io-resource as path because never
        InputStream in = Files.newInputStream(file);
        in.mark(4);
        owner.accept(in);
    }

    void touch(Path file) throws IOException {
        // ok: close-io-resource as path because close
        Files.newOutputStream(file).close();
    }

    public static void main(String[] args) throws IOException {
        Path file = Path.of(args[0]);
        // ok: close-io-resource as path because methodKind
        InputStream in = Files.newInputStream(file);
        System.out.println(in.read());
    }
}
