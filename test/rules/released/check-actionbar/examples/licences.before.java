package com.example.about;

import androidx.appcompat.app.AppCompatActivity;

public class LicencesActivity extends AppCompatActivity {
    @Override
    protected void onStart() {
        super.onStart();
        getSupportActionBar().setDisplayHomeAsUpEnabled(true);
    }
}
