package com.example.quiz;

import android.content.Intent;
import android.content.pm.PackageManager;
import android.widget.Toast;
import androidx.fragment.app.Fragment;

public class ScoreFragment extends Fragment {
    private int score;

    void share() {
        Intent message = new Intent();
        message.setAction(Intent.ACTION_SEND);
        message.setType("text/plain");
        message.putExtra(Intent.EXTRA_TEXT, getString(R.string.my_score, score));
        PackageManager packages = requireContext().getPackageManager();
        if (message.resolveActivity(packages) != null) {
            startActivity(message);
        } else {
            Toast.makeText(requireContext(), R.string.nothing_to_share_with, Toast.LENGTH_LONG).show();
        }
    }
}
