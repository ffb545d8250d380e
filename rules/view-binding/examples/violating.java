package com.example.banners;

import android.view.View;
import android.view.Window;
import androidx.fragment.app.Fragment;

public class BannerFragment extends Fragment {
    View banner() {
        // ruleid: view-binding
        return requireView().findViewById(R.id.banner);
    }

    View content(Window window) {
        // ruleid: view-binding
        return window.findViewById(android.R.id.content);
    }
}
