package com.example.music;

import android.view.View;
import android.widget.TextView;

class TrackRow {
    TextView title;

    TrackRow(View row, boolean playing) {
        title = TrackRowBinding.bind(row).title;
        if (playing) {
            title.setSelected(true);
        }
    }
}
