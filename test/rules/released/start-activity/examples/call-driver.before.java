package com.example.rides;

import android.content.Context;
import android.content.Intent;
import android.net.Uri;

final class DriverContact {
    private static final String TAG = "DriverContact";

    static boolean dial(Context context, String number) {
        if (number.isEmpty()) {
            return false;
        }
        Intent call = new Intent(Intent.ACTION_DIAL);
        call.setData(Uri.fromParts("tel", number, null));
        context.startActivity(call);
        return true;
    }
}
