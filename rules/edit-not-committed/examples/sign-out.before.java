package com.example.sign;

import android.content.Context;
import android.content.SharedPreferences;

class SignOut {
    static void forget(Context context) {
        SharedPreferences.Editor account = context.getSharedPreferences("account", 0).edit();
        account.remove("token");
    }
}
