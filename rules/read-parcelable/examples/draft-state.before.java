package com.example.composer;

import android.net.Uri;
import android.os.Parcel;
import android.widget.ImageView;

class DraftState {
    private Parcel saved;

    void restorePhoto(ImageView preview) {
        Object value = saved.readValue(null);
        if (value != null) {
            preview.setImageURI((Uri) value);
        }
    }
}
