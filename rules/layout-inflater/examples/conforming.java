package com.example.keypad;

import android.content.Context;
import android.view.ViewGroup;
import android.widget.LinearLayout;
import android.widget.TextView;

class Keypad {
    ViewGroup row(Context context) {
        // ok: layout-inflater
        return new LinearLayout(context);
    }

    TextView[] labels(int keys) {
        // ok: layout-inflater
        return new TextView[keys];
    }
}
