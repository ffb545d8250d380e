package com.example.transit;

import android.view.View;
import android.widget.TextView;
import androidx.recyclerview.widget.RecyclerView;

class StationRow extends RecyclerView.ViewHolder {
    private final TextView name;

    StationRow(View row) {
        super(row);
        name = (TextView) row.findViewById(R.id.station_name);
    }
}
