package com.example.account;

import android.app.Activity;
import android.os.Bundle;
import android.widget.EditText;

public class LoginActivity extends Activity {
    EditText email;

    @Override
    protected void onCreate(Bundle state) {
        super.onCreate(state);
        setContentView(R.layout.login);
        email = LoginBinding.bind(findViewById(R.id.form)).email;
    }
}
