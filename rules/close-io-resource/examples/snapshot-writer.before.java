package com.example.snapshot;

import java.io.FileOutputStream;
import java.io.IOException;

class SnapshotWriter {
    public void save(String path, byte[] data) throws IOException {
        FileOutputStream out = new FileOutputStream(path);
        out.write(data);
        out.close();
    }
}
