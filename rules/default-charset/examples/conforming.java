package com.example.mail;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Reader;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

class Encodings {
    private static final String SEPARATOR = "--part--";

    interface Upload {
        byte[] getBytes();
    }

    Reader text(InputStream attachment, Charset charset) {
        // ok: default-charset
        return new InputStreamReader(attachment, charset);
    }

    Writer draft(OutputStream out) {
        // ok: default-charset
        return new OutputStreamWriter(out, StandardCharsets.UTF_8);
    }

    byte[] content(Upload upload) {
        // ok: default-charset
        return upload.getBytes();
    }

    byte[] separator() {
        // ok: default-charset because modifiers
        return SEPARATOR.getBytes();
    }

    void endLine(OutputStream out) throws IOException {
        // ok: default-charset because origin
        out.write("\r\n".getBytes());
    }
}
