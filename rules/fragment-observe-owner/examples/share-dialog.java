package com.example.sharedialog;

import android.os.Bundle;
import android.view.View;
import androidx.fragment.app.DialogFragment;
import androidx.lifecycle.LiveData;
import androidx.lifecycle.Observer;

class ShareDialog extends DialogFragment {
    private LiveData<String> link;
    private Observer<String> show;

    @Override
    public void onViewCreated(View view, Bundle state) {
        // ok: fragment-observe-owner because type
        link.observe(this, show);
    }
}
