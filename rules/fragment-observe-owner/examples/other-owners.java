package com.example.otherowners;

import android.os.Bundle;
import android.view.View;
import androidx.fragment.app.Fragment;
import androidx.lifecycle.LiveData;
import androidx.lifecycle.Observer;

class OtherOwners extends Fragment {
    private LiveData<String> status;
    private Observer<String> show;
    private Fragment host;

    @Override
    public void onViewCreated(View view, Bundle state) {
        // ok: fragment-observe-owner because origin
        status.observe(host, show);
    }
}
