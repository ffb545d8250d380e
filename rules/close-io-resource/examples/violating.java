package com.example.violating;

import android.content.ContentResolver;
import android.net.Uri;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Reader;
import java.io.Writer;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyStore;
import java.util.Properties;

class Violating {
    byte[] shared(ContentResolver resolver, Uri picked) throws IOException {
        // ruleid: close-io-resource
        InputStream in = resolver.openInputStream(picked);
        return in.readAllBytes();
    }

    public static void trust(KeyStore keys, URL store, char[] password) throws Exception {
        // ruleid: close-io-resource
        InputStream in = store.openStream();
        keys.load(in, password);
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

    void settings(Path file, Properties settings) throws IOException {
        // ruleid: close-io-resource
        Reader in = Files.newBufferedReader(file);
        settings.load(in);
    }

    void store(Path file, Properties settings) throws IOException {
        // ruleid: close-io-resource
        OutputStream out = Files.newOutputStream(file);
        settings.store(out, null);
    }
}
