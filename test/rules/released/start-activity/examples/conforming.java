package com.example.tickets;

import android.app.Activity;
import android.content.ComponentName;
import android.content.Context;
import android.content.Intent;
import android.content.pm.PackageManager;
import android.net.Uri;
import android.provider.Settings;

public class TicketActivity extends Activity {
    private Intent pending;

    void showSeats() {
        // ok: start-activity
        startActivity(new Intent(this, SeatsActivity.class));
    }

    void editBooking(Context context) {
        Intent edit = new Intent(context, BookingActivity.class);
        edit.setAction(Intent.ACTION_EDIT);
        // ok: start-activity
        context.startActivity(edit);
    }

    void showBooking(Uri booking) {
        // ok: start-activity
        startActivity(new Intent(Intent.ACTION_VIEW, booking, this, BookingActivity.class));
    }

    void search() {
        Intent search = new Intent(Intent.ACTION_SEARCH);
        search.setClass(this, SearchActivity.class);
        // ok: start-activity
        startActivity(search);
    }

    void openWallet(ComponentName wallet) {
        Intent open = new Intent(Intent.ACTION_MAIN);
        open.setComponent(wallet);
        // ok: start-activity
        startActivity(open);
    }

    void openScanner() {
        Intent scan = new Intent("com.example.tickets.SCAN");
        scan.setClassName("com.example.tickets", "com.example.tickets.ScanActivity");
        // ok: start-activity
        startActivity(scan);
    }

    void share() {
        Intent send = new Intent(Intent.ACTION_SEND);
        // ok: start-activity
        startActivity(Intent.createChooser(send, "Share ticket"));
    }

    void forward(Intent next) {
        // ok: start-activity
        startActivity(next);
    }

    void retry() {
        // ok: start-activity
        startActivity(new Intent(pending));
    }

    void showVenue(Uri place, PackageManager packages) {
        Intent map = new Intent(Intent.ACTION_VIEW, place);
        if (map.resolveActivity(packages) != null) {
            // ok: start-activity
            startActivity(map);
        }
    }

    void addToCalendar(PackageManager packages) {
        Intent event = new Intent(Intent.ACTION_INSERT);
        if (packages.resolveActivity(event, 0) != null) {
            // ok: start-activity
            startActivity(event);
        }
    }

    boolean writeToSupport(Uri address) {
        try {
            // ok: start-activity
            startActivity(new Intent(Intent.ACTION_SENDTO, address));
            return true;
        } catch (Exception e) {
            return false;
        }
    }

    void openSettings() {
        try {
            // ok: start-activity
            startActivity(new Intent(Settings.ACTION_WIFI_SETTINGS));
        } catch (RuntimeException e) {
            finish();
        }
    }

    static void openNext(Context context, Checkout checkout) {
        // ok: start-activity
        context.startActivity(new Intent(context, checkout.nextScreen()));
    }

    void openLast(Context application, Checkout checkout) {
        // ok: start-activity
        startActivity(new Intent(application, checkout.lastScreen()));
    }

    void showHelp(Checkout checkout) {
        // ok: start-activity
        startActivity(new Intent(checkout.host(), HelpActivity.class));
    }
}
