package com.example.typedarrays;

import android.content.Context;
import android.content.res.Resources;
import android.content.res.TypedArray;
import java.util.function.Consumer;

class TypedArrays {
    private TypedArray palette;

    int accent(Context context, int[] attributes) {
        // ruleid: close-cursor as array
        TypedArray style = context.obtainStyledAttributes(attributes);
        return style.getColor(0, 0);
    }

    public static boolean hasIcons(Resources resources, int id) {
        // ruleid: close-cursor as array
        TypedArray icons = resources.obtainTypedArray(id);
        if (icons.length() == 0) {
            return false;
        }
        icons.recycle();
        return true;
    }

    void require(Resources.Theme theme, int[] attributes) {
        // ruleid: close-cursor as array
        TypedArray style = theme.obtainStyledAttributes(attributes);
        if (!style.hasValue(0)) {
            throw new IllegalStateException("The theme lacks a colour");
        }
        style.recycle();
    }

    int straight(Context context, int[] attributes) {
        // ok: close-cursor as array because recycle
        TypedArray style = context.obtainStyledAttributes(attributes);
        int colour = style.getColor(0, 0);
        style.recycle();
        return colour;
    }

    int resource(Context context, int[] attributes) {
        // ok: close-cursor as array because close
        try (TypedArray style = context.obtainStyledAttributes(attributes)) {
            return style.getColor(0, 0);
        }
    }

    void keep(Resources resources, int id) {
        // ok: close-cursor as array because never
        palette = resources.obtainTypedArray(id);
        palette.length();
    }

    void give(Resources resources, int id, Consumer<TypedArray> reader) {
        // ok: close-cursor as array because never
        TypedArray icons = resources.obtainTypedArray(id);
        icons.length();
        reader.accept(icons);
    }
}
