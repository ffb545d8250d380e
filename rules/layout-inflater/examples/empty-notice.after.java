package com.example.inbox;

import android.content.Context;
import android.view.LayoutInflater;
import android.view.View;
import android.view.ViewGroup;

class EmptyNotice {
    View create(Context context, ViewGroup parent) {
        return LayoutInflater.from(context).inflate(R.layout.empty_notice, parent, false);
    }
}
