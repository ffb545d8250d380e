package com.example.mail;

import android.content.Context;
import android.database.Cursor;
import android.net.Uri;

class AttachmentPicker {
    private final Context context;

    AttachmentPicker(Context context) {
        this.context = context;
    }

    long sizeOf(Uri document) {
        long size = -1;
        String[] columns = new String[] {"_size"};
        try (Cursor info = context.getContentResolver().query(document, columns, null, null, null)) {
            if (info.moveToFirst()) {
                size = info.getLong(info.getColumnIndexOrThrow("_size"));
            }
        }
        return size;
    }
}
