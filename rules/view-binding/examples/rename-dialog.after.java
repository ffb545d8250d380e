package com.example.files;

import android.app.Dialog;
import android.widget.EditText;

class RenamePrompt {
    private Dialog dialog;

    void show(String currentName) {
        RenameBinding views = RenameBinding.inflate(dialog.getLayoutInflater());
        dialog.setContentView(views.getRoot());
        EditText input = views.newName;
        if (currentName != null) {
            input.setText(currentName);
        }
        dialog.show();
    }
}
