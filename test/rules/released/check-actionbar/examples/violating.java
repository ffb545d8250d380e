package com.example.profile;

import androidx.appcompat.app.AppCompatActivity;
import androidx.appcompat.app.AppCompatDelegate;
import java.util.Objects;

public class AlbumActivity extends AppCompatActivity {
    void showCaption(String caption) {
        if (caption != null) {
            // ruleid: check-actionbar
            getSupportActionBar().setSubtitle(caption);
        }
    }

    void showOwner(String owner) {
        Objects.requireNonNull(owner);
        // ruleid: check-actionbar
        getSupportActionBar().setTitle(owner);
    }

    int headerHeight(AppCompatDelegate delegate) {
        // ruleid: check-actionbar
        return delegate.getSupportActionBar().getHeight();
    }
}
