package com.example.tickets;

import android.app.Activity;
import android.content.Context;
import android.content.Intent;
import android.content.pm.PackageManager;
import android.net.Uri;
import android.os.Bundle;
import android.view.View;

public class VenueActivity extends Activity {
    void call(Uri number) {
        try {
            // ruleid: start-activity
            startActivity(new Intent(Intent.ACTION_CALL, number));
        } catch (SecurityException e) {
            finish();
        }
    }

    void navigate(Intent preferred, Uri place, PackageManager packages) {
        if (preferred.resolveActivity(packages) != null) {
            // ruleid: start-activity
            startActivity(new Intent(Intent.ACTION_VIEW, place));
        }
    }

    void takePhoto(Context context, Bundle options) {
        // ruleid: start-activity
        context.startActivity(new Intent("android.media.action.STILL_IMAGE_CAMERA"), options);
    }

    void rate(Uri listing) {
        Intent store = new Intent().setAction(Intent.ACTION_VIEW).setData(listing).setPackage("com.android.vending");
        // ruleid: start-activity
        startActivity(store);
    }

    void linkToWebsite(View link, Uri website) {
        // ruleid: start-activity
        link.setOnClickListener(view -> startActivity(new Intent(Intent.ACTION_VIEW, website)));
    }
}
