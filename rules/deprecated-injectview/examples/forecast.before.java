package com.example.weather;

import android.os.Bundle;
import android.view.LayoutInflater;
import android.view.View;
import android.view.ViewGroup;
import android.widget.TextView;
import androidx.fragment.app.Fragment;
import butterknife.ButterKnife;
import butterknife.InjectView;

public class ForecastFragment extends Fragment {
    @InjectView(R.id.temperature) TextView temperature;

    @Override
    public View onCreateView(LayoutInflater inflater, ViewGroup container, Bundle state) {
        View root = inflater.inflate(R.layout.forecast, container, false);
        ButterKnife.inject(this, root);
        return root;
    }
}
