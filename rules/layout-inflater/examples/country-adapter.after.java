package com.example.settings;

import android.content.Context;
import android.view.View;
import android.view.ViewGroup;
import android.widget.ArrayAdapter;
import android.widget.TextView;
import java.util.Locale;

class CountryAdapter extends ArrayAdapter<Locale> {
    CountryAdapter(Context context, Locale[] countries) {
        super(context, 0, countries);
    }

    @Override
    public View getView(int position, View recycled, ViewGroup parent) {
        if (recycled == null) {
            recycled = View.inflate(parent.getContext(), R.layout.country, null);
        }
        ((TextView) recycled).setText(getItem(position).getDisplayCountry());
        return recycled;
    }
}
