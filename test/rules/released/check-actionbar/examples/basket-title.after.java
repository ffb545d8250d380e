package com.example.shop;

import androidx.appcompat.app.ActionBar;
import androidx.appcompat.app.AppCompatActivity;
import androidx.fragment.app.Fragment;

public class BasketFragment extends Fragment {
    private Basket basket;

    void showTotal() {
        ActionBar header = ((AppCompatActivity) requireActivity()).getSupportActionBar();
        if (header == null) {
            return;
        }
        header.setTitle(R.string.basket);
        header.setSubtitle(basket.formattedTotal());
    }
}
