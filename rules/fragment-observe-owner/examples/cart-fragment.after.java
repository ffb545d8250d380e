package com.example.cart;

import android.os.Bundle;
import android.view.View;
import android.widget.TextView;
import androidx.fragment.app.Fragment;
import androidx.lifecycle.LiveData;

class CartFragment extends Fragment {
    private LiveData<String> total;

    @Override
    public void onViewCreated(View view, Bundle saved) {
        TextView label = (TextView) view;
        total.observe(getViewLifecycleOwner(), label::setText);
    }
}
