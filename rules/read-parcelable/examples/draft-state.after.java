package com.example.composer;

import android.net.Uri;
import android.os.Parcel;
import android.widget.ImageView;

class DraftState {
    private Parcel saved;

    void restorePhoto(ImageView preview) {
        Uri photo = saved.readParcelable(null, Uri.class);
        if (photo != null) {
            preview.setImageURI(photo);
        }
    }
}
