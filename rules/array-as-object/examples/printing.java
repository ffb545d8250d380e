package com.example.printing;

import java.util.List;

class Printing {
    String key(byte[] key) {
        // ruleid: array-as-object as value
        return String.valueOf(key);
    }

    static void flags(String[] args, List<String> lines) {
        // ruleid: array-as-object as value
        String line = String.valueOf(args);
        lines.add(line);
    }

    String word(char[] letters) {
        // ok: array-as-object as value because type
        return String.valueOf(letters);
    }

    String number(Object count) {
        // ok: array-as-object as value
        return String.valueOf(count);
    }

    void ports(StringBuilder text, int[] ports) {
        // ruleid: array-as-object as append
        text.append(ports);
    }

    static void hosts(StringBuilder text, String[] hosts) {
        // ruleid: array-as-object as append
        text.append(hosts);
    }

    void letters(StringBuilder text, char[] letters) {
        // ok: array-as-object as append because type
        text.append(letters);
    }

    interface Sink extends Appendable {
        void append(byte[] data);
        void append(int[] data);
    }

    void bytes(Sink sink, byte[] data) {
        // ok: array-as-object as append
        sink.append(data);
    }

    void numbers(Sink sink, int[] data) {
        // ok: array-as-object as append
        sink.append(data);
    }

    void name(StringBuilder text, Object name) {
        // ok: array-as-object as append
        text.append(name);
    }
}
