package com.example.account;

import android.app.Activity;
import android.os.Bundle;
import android.widget.EditText;
import butterknife.BindView;
import butterknife.ButterKnife;

public class LoginActivity extends Activity {
    @BindView(R.id.email) EditText email;

    @Override
    protected void onCreate(Bundle state) {
        super.onCreate(state);
        setContentView(R.layout.login);
        ButterKnife.bind(this);
    }
}
