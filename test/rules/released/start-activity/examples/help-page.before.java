package com.example.help;

import android.app.Activity;
import android.content.Intent;
import android.net.Uri;

public class HelpActivity extends Activity {
    void open(Uri page) {
        startActivity(new Intent(Intent.ACTION_VIEW, page));
    }
}
