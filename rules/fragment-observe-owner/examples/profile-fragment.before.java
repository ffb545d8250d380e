package com.example.profile;

import android.os.Bundle;
import android.view.View;
import androidx.fragment.app.Fragment;
import androidx.lifecycle.MutableLiveData;

class ProfileFragment extends Fragment {
    private MutableLiveData<String> name;

    @Override
    public void onViewCreated(View root, Bundle state) {
        super.onViewCreated(root, state);
        name.observe(this, text -> requireActivity().setTitle(text));
    }
}
