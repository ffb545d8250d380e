package com.example.inbox;

import android.content.Context;
import android.view.View;
import android.view.ViewGroup;
import android.widget.TextView;

class EmptyNotice {
    View create(Context context, ViewGroup parent) {
        return new TextView(context);
    }
}
