package com.example.home;

import androidx.appcompat.app.AppCompatActivity;
import androidx.lifecycle.LiveData;
import androidx.lifecycle.Observer;

class HomeActivity extends AppCompatActivity {
    void bind(LiveData<String> title, Observer<String> show) {
        // ok: fragment-observe-owner
        title.observe(this, show);
    }
}
