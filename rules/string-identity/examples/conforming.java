package com.example.conforming;

import java.awt.event.KeyEvent;
import javax.swing.JTable;
import javax.swing.SwingConstants;
import javax.xml.XMLConstants;

class Conforming {
    private static final String UNSET = "unset";

    boolean variables(String a, String b) {
        // ok: string-identity
        return a == b;
    }

    boolean sentinel(String value) {
        // ok: string-identity
        return value == UNSET;
    }

    boolean number(int count) {
        // ok: string-identity
        return count == 3;
    }

    boolean letter(char c) {
        // ok: string-identity
        return c == 'a';
    }

    boolean namespace(String uri) {
        // ok: string-identity
        return uri == XMLConstants.NULL_NS_URI;
    }

    boolean isText(Character.UnicodeBlock block) {
        // ok: string-identity
        return block == Character.UnicodeBlock.BASIC_LATIN;
    }

    boolean isLeft(int side) {
        // ok: string-identity
        return side == SwingConstants.LEFT;
    }

    boolean isEmpty(JTable table) {
        // ok: string-identity
        return table.getRowCount() == 0;
    }

    boolean isTab(KeyEvent key) {
        // ok: string-identity
        return key.getKeyChar() == '\t';
    }
}
