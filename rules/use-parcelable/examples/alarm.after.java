package com.example.clock;

import android.content.Intent;

class Alarms {
    static Alarm from(Intent intent) {
        return intent.getParcelableExtra("alarm", Alarm.class);
    }
}
