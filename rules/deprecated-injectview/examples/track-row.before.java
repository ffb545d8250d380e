package com.example.music;

import android.view.View;
import android.widget.TextView;
import butterknife.ButterKnife;
import butterknife.InjectView;

class TrackRow {
    @InjectView(R.id.title) TextView title;

    TrackRow(View row, boolean playing) {
        ButterKnife.inject(this, row);
        if (playing) {
            title.setSelected(true);
        }
    }
}
