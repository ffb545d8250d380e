package com.example.opened;

import android.content.ContentResolver;
import android.net.Uri;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URL;
import java.util.Properties;
import java.util.function.Consumer;

class Opened {
    private InputStream source;

    byte[] shared(ContentResolver resolver, Uri picked) throws IOException {
        // ruleid: close-io-resource as opened
        InputStream in = resolver.openInputStream(picked);
        return in.readAllBytes();
    }

    public static void copy(URL source, OutputStream sink) throws IOException {
        // ruleid: close-io-resource as opened
        InputStream in = source.openStream();
        in.transferTo(sink);
    }

    void export(ContentResolver resolver, Uri target, byte[] data) throws IOException {
        // ruleid: close-io-resource as opened
        OutputStream out = resolver.openOutputStream(target);
        out.write(data);
        out.close();
    }

    Opened(URL location, Properties settings) throws IOException {
        // ruleid: close-io-resource as opened
        InputStream in = location.openStream();
        settings.load(in);
    }

    InputStream remote(URL url) throws IOException {
        // ok: close-io-resource as opened because never
        return url.openStream();
    }

    void keep(URL url) throws IOException {
        // ok: close-io-resource as opened because never
        source = url.openStream();
        source.read();
    }

    int picked(ContentResolver resolver, Uri uri) throws IOException {
        // ok: close-io-resource as opened because close
        try (InputStream in = resolver.openInputStream(uri)) {
            return in.read();
        }
    }

    int classic(URL url, boolean closes) throws IOException {
        // ok: close-io-resource as opened because close
        InputStream in = url.openStream();
        try {
            return in.read();
        } finally {
            if (closes) {
                in.close();
            }
        }
    }

    void handOver(URL url, Consumer<InputStream> owner) throws IOException {
        // ok: close-io-resource as opened because never
        InputStream in = url.openStream();
        in.mark(4);
        owner.accept(in);
    }

    void probe(URL url) throws IOException {
        // ok: close-io-resource as opened because close
        url.openStream().close();
    }

    public static void main(String[] args) throws IOException {
        URL url = new URL(args[0]);
        // ok: close-io-resource as opened because methodKind
        InputStream in = url.openStream();
        System.out.println(in.read());
    }
}
