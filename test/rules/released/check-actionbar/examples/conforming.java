package com.example.profile;

import androidx.appcompat.app.ActionBar;
import androidx.appcompat.app.AppCompatActivity;
import androidx.appcompat.widget.Toolbar;
import java.util.Objects;

public class ProfileActivity extends AppCompatActivity {
    void useToolbar(Toolbar toolbar) {
        setSupportActionBar(toolbar);
        // ok: check-actionbar
        getSupportActionBar().setHomeButtonEnabled(true);
    }

    static void lendToolbar(AppCompatActivity host, Toolbar toolbar, String title) {
        host.setSupportActionBar(toolbar);
        // ok: check-actionbar
        host.getSupportActionBar().setTitle(title);
    }

    void showName(String name) {
        // ok: check-actionbar
        Objects.requireNonNull(getSupportActionBar()).setTitle(name);
    }

    void flatten() {
        // ok: check-actionbar
        ActionBar bar = getSupportActionBar();
        Objects.requireNonNull(bar, "The theme has no action bar");
        bar.setElevation(0);
    }

    void reveal() {
        // ok: check-actionbar
        ActionBar bar = getSupportActionBar();
        assert bar != null;
        bar.show();
    }

    void decorate(Branding branding) {
        // ok: check-actionbar
        branding.applyTo(getSupportActionBar());
    }

    ActionBar header() {
        // ok: check-actionbar
        return getSupportActionBar();
    }
}
