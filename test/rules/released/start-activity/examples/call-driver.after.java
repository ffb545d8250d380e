package com.example.rides;

import android.content.ActivityNotFoundException;
import android.content.Context;
import android.content.Intent;
import android.net.Uri;
import android.util.Log;

final class DriverContact {
    private static final String TAG = "DriverContact";

    static boolean dial(Context context, String number) {
        if (number.isEmpty()) {
            return false;
        }
        Intent call = new Intent(Intent.ACTION_DIAL);
        call.setData(Uri.fromParts("tel", number, null));
        try {
            context.startActivity(call);
        } catch (ActivityNotFoundException noDialer) {
            Log.w(TAG, "This device cannot make calls", noDialer);
            return false;
        }
        return true;
    }
}
