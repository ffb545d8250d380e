package com.example.launch;

import android.content.SharedPreferences;

class LaunchCounter {
    private SharedPreferences stats;

    public void count(int launches) {
        SharedPreferences.Editor editor = stats.edit();
        editor.putInt("launches", launches);
        editor.apply();
    }
}
