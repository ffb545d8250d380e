package com.example.shop;

import androidx.appcompat.app.AppCompatActivity;

public class CheckoutActivity extends AppCompatActivity {
    private CheckoutBinding binding;

    void disablePayment() {
        findViewById(R.id.pay).setEnabled(false);
    }
}
