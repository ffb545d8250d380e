package com.example.recipes;

import android.app.Activity;
import android.widget.LinearLayout;
import android.widget.TextView;
import java.util.List;

public class RecipeActivity extends Activity {
    private LinearLayout list;

    void show(List<String> ingredients) {
        for (String ingredient : ingredients) {
            TextView line = (TextView) getLayoutInflater().inflate(R.layout.ingredient, list, false);
            line.setText(ingredient);
            list.addView(line);
        }
    }
}
