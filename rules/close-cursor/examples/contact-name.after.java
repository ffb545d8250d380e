package com.example.contact;

import android.content.ContentResolver;
import android.database.Cursor;
import android.net.Uri;

class ContactName {
    public String of(ContentResolver resolver, Uri contact) {
        try (Cursor cursor = resolver.query(contact, null, null, null, null)) {
            if (!cursor.moveToFirst()) {
                return null;
            }
            String name = cursor.getString(0);
            return name;
        }
    }
}
