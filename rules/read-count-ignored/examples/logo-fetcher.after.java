package com.example.logo;

import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;

class LogoFetcher {
    static void fetch(URL logo, byte[] image) throws IOException {
        try (InputStream in = logo.openStream()) {
            new DataInputStream(in).readFully(image);
        }
    }
}
