package com.example.timers;

import java.util.Date;
import java.util.List;
import java.util.Timer;
import java.util.TimerTask;

class Timers {
    private Timer shared;

    Timers(TimerTask warmUp) {
        // ok: executor-never-shut-down as timer because methodKind
        Timer timer = new Timer();
        timer.schedule(warmUp, 100);
    }

    void remind(TimerTask reminder) {
        // ruleid: executor-never-shut-down as timer
        Timer timer = new Timer();
        timer.schedule(reminder, 5000);
    }

    public static void retry(TimerTask attempt, long delay) {
        // ruleid: executor-never-shut-down as timer
        Timer timer = new Timer("retry");
        timer.schedule(attempt, delay);
    }

    boolean expire(TimerTask expiry, Date at) {
        // ruleid: executor-never-shut-down as timer
        Timer timer = new Timer(true);
        timer.schedule(expiry, at);
        return true;
    }

    void poll(TimerTask poll) {
        // ok: executor-never-shut-down as timer
        Timer timer = new Timer();
        timer.schedule(poll, 0, 1000);
    }

    void tick(TimerTask tick) {
        // ok: executor-never-shut-down as timer
        Timer timer = new Timer();
        timer.scheduleAtFixedRate(tick, 0, 1000);
    }

    void keep(TimerTask task) {
        // ok: executor-never-shut-down as timer because never
        shared = new Timer();
        shared.schedule(task, 100);
    }

    void give(TimerTask task, List<Timer> timers) {
        // ok: executor-never-shut-down as timer because never
        Timer timer = new Timer();
        timer.schedule(task, 100);
        timers.add(timer);
    }

    void watch(TimerTask alarm, Runnable job) {
        // ok: executor-never-shut-down as timer because cancel
        Timer timer = new Timer();
        timer.schedule(alarm, 100);
        job.run();
        timer.cancel();
    }
}
