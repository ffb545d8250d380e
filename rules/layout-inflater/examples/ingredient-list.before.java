package com.example.recipes;

import android.app.Activity;
import android.widget.LinearLayout;
import android.widget.TextView;
import java.util.List;

public class RecipeActivity extends Activity {
    private LinearLayout list;

    void show(List<String> ingredients) {
        for (String ingredient : ingredients) {
            TextView line = new TextView(this);
            line.setTextSize(16);
            line.setPadding(8, 4, 8, 4);
            line.setText(ingredient);
            list.addView(line);
        }
    }
}
