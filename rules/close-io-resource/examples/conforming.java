package com.example.conforming;

import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.FileReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.channels.FileChannel;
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

    void handOver(File file, Consumer<InputStream> owner) throws IOException {
        // ok: close-io-resource because never
        owner.accept(new FileInputStream(file));
    }

    long size(File file) throws IOException {
        // ok: close-io-resource because getChannel
        try (FileChannel channel = new FileInputStream(file).getChannel()) {
            return channel.size();
        }
    }

    int sometimes(File file, boolean closes) throws IOException {
        // ok: close-io-resource because close
        InputStream in = new FileInputStream(file);
        try {
            return in.read();
        } finally {
            if (closes) {
                in.close();
            }
        }
    }

    void touch(File file) throws IOException {
        // ok: close-io-resource because close
        new FileOutputStream(file).close();
    }

    int consumed(File file) throws IOException {
        // ok: close-io-resource
        InputStream in = new FileInputStream(file);
        return firstByte(in);
    }

    private static int firstByte(InputStream in) throws IOException {
        try (in) {
            return in.read();
        }
    }
}
