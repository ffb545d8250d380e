package com.example.files;

import android.app.Dialog;
import android.widget.EditText;

class RenamePrompt {
    private Dialog dialog;

    void show(String currentName) {
        dialog.setContentView(R.layout.rename);
        EditText input = dialog.findViewById(R.id.new_name);
        if (currentName != null) {
            input.setText(currentName);
        }
        dialog.show();
    }
}
