package com.example.account;

import android.app.Activity;
import android.os.Bundle;
import android.widget.EditText;
import butterknife.ButterKnife;
import butterknife.InjectView;

public class LoginActivity extends Activity {
    @InjectView(R.id.email) EditText email;

    @Override
    protected void onCreate(Bundle state) {
        super.onCreate(state);
        setContentView(R.layout.login);
        ButterKnife.inject(this);
    }
}
