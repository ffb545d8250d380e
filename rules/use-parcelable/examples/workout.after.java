package com.example.fitness;

import android.app.Activity;
import android.os.Bundle;

public class WorkoutActivity extends Activity {
    private static final String EXTRA_WORKOUT = "workout";
    private Workout workout;

    @Override
    protected void onCreate(Bundle state) {
        super.onCreate(state);
        workout = getIntent().getParcelableExtra(EXTRA_WORKOUT, Workout.class);
        setTitle(workout.name());
    }
}
