package com.example.keypad;

import android.content.Context;
import android.util.AttributeSet;
import android.widget.TextView;

class KeyLabel {
    private final TextView label;

    KeyLabel(Context context, AttributeSet attributes) {
        // ruleid: layout-inflater
        label = new TextView(context, attributes);
    }
}
