package com.example.images;

import java.io.DataInputStream;
import java.io.IOException;

class ChunkScanner {
    private DataInputStream data;

    int lengthOf(int wanted) throws IOException {
        while (true) {
            int length = data.readInt();
            if (data.readInt() == wanted) {
                return length;
            }
            data.skip(length + 4L);
        }
    }
}
