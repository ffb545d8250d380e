package com.example.theme;

import android.content.SharedPreferences;

class ThemeSetting {
    void save(SharedPreferences settings, String theme) {
        SharedPreferences.Editor changes = settings.edit();
        changes.putString("theme", theme);
        changes.putBoolean("custom", true);
        changes.apply();
    }
}
