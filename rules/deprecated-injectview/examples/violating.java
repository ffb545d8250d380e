package com.example.startup;

import android.app.Dialog;
import butterknife.ButterKnife;

class ConsentPrompt {
    void attach(Dialog dialog) {
        // ruleid: deprecated-injectview
        ButterKnife.inject(dialog);
    }
}
