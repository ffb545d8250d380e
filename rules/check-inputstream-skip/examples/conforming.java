package com.example.tables;

import java.io.IOException;
import java.io.Reader;
import java.util.Scanner;
import java.util.stream.Stream;

class Preambles {
    void dropByteOrderMark(Reader text) throws IOException {
        // ok: check-inputstream-skip
        text.skip(1);
    }

    void dropBlanks(Scanner fields) {
        // ok: check-inputstream-skip
        fields.skip("\\s*");
    }

    Stream<String> withoutHeading(Stream<String> rows) {
        // ok: check-inputstream-skip
        return rows.skip(1);
    }
}
