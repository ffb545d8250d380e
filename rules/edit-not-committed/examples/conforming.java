package com.example.conforming;

import android.content.SharedPreferences;
import java.util.function.Consumer;

class Conforming {
    private SharedPreferences.Editor pending;

    boolean now(SharedPreferences settings) {
        // ok: edit-not-committed because commit
        return settings.edit().remove("a").commit();
    }

    void dropped(SharedPreferences settings) {
        // ok: edit-not-committed
        settings.edit().putBoolean("seen", true).commit();
    }

    void maybe(SharedPreferences settings, boolean wanted) {
        // ok: edit-not-committed because apply
        SharedPreferences.Editor editor = settings.edit();
        editor.remove("a");
        if (wanted) {
            editor.apply();
        }
    }

    void keep(SharedPreferences settings) {
        // ok: edit-not-committed
        pending = settings.edit();
        pending.clear();
    }

    void give(SharedPreferences settings, Consumer<SharedPreferences.Editor> writer) {
        // ok: edit-not-committed
        writer.accept(settings.edit());
    }

    void perhaps(SharedPreferences settings, boolean wanted) {
        // ok: edit-not-committed because commit
        SharedPreferences.Editor editor = settings.edit();
        editor.putInt("size", 1);
        if (wanted) {
            editor.commit();
        }
    }

    void finish(SharedPreferences settings, Consumer<SharedPreferences.Editor> saver) {
        // ok: edit-not-committed because never
        SharedPreferences.Editor editor = settings.edit();
        editor.clear();
        saver.accept(editor);
    }
}
