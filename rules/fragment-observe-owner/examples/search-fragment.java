package com.example.search;

import android.os.Bundle;
import androidx.fragment.app.Fragment;
import androidx.lifecycle.LiveData;
import androidx.lifecycle.Observer;

class SearchFragment extends Fragment {
    private LiveData<String> query;
    private Observer<String> search;

    @Override
    public void onCreate(Bundle state) {
        super.onCreate(state);
        // ok: fragment-observe-owner because name
        query.observe(this, search);
    }
}
