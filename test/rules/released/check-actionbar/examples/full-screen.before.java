package com.example.video;

import android.support.v7.app.AppCompatActivity;
import android.view.View;

final class FullScreen {
    static void enter(AppCompatActivity host, View controls, boolean keepControls) {
        if (!keepControls) {
            controls.setVisibility(View.GONE);
        }
        host.getSupportActionBar().hide();
    }
}
