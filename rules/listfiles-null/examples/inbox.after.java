package com.example.mail;

import java.io.File;

class Inbox {
    private File spool;

    boolean hasMail() {
        String[] names = spool.list();
        return names != null && names.length > 0;
    }
}
