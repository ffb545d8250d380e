package com.example.inbox;

import android.os.Bundle;
import android.view.View;
import androidx.fragment.app.Fragment;
import androidx.lifecycle.LiveData;
import androidx.lifecycle.Observer;

class InboxFragment extends Fragment {
    private LiveData<Integer> unread;
    private Observer<Integer> badge;

    @Override
    public void onViewCreated(View view, Bundle state) {
        unread.observe(this, badge);
    }
}
