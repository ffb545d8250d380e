package com.example.startup;

import android.app.Activity;
import dagger.ObjectGraph;
import dagger.android.AndroidInjection;

public class SplashActivity extends Activity {
    void wire(ObjectGraph graph) {
        // ok: deprecated-injectview
        graph.inject(this);
    }

    void wireFromApplication() {
        // ok: deprecated-injectview
        AndroidInjection.inject(this);
    }
}
