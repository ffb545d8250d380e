package com.example.violating;

import android.content.SharedPreferences;

class Violating {
    void chained(SharedPreferences settings) {
        // ruleid: edit-not-committed
        settings.edit().putBoolean("seen", true);
    }
}
