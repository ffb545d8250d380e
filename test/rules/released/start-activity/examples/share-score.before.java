package com.example.quiz;

import android.content.Intent;
import androidx.fragment.app.Fragment;

public class ScoreFragment extends Fragment {
    private int score;

    void share() {
        Intent message = new Intent();
        message.setAction(Intent.ACTION_SEND);
        message.setType("text/plain");
        message.putExtra(Intent.EXTRA_TEXT, getString(R.string.my_score, score));
        startActivity(message);
    }
}
