package com.example.transit;

import android.view.View;
import android.widget.TextView;
import androidx.recyclerview.widget.RecyclerView;

class StationRow extends RecyclerView.ViewHolder {
    private final TextView name;

    StationRow(View row) {
        super(row);
        name = StationRowBinding.bind(row).stationName;
    }
}
