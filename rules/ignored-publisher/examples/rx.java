package com.example.rx;

import io.reactivex.rxjava3.core.Completable;
import io.reactivex.rxjava3.core.Flowable;
import io.reactivex.rxjava3.core.Observable;
import io.reactivex.rxjava3.core.Scheduler;
import io.reactivex.rxjava3.core.Single;
import io.reactivex.rxjava3.functions.Consumer;

class Rx {
    void load(Single<String> user, Scheduler workers, Consumer<Throwable> log) {
        // ruleid: ignored-publisher as rx
        user.subscribeOn(workers);
        // ruleid: ignored-publisher as rx
        user.doOnError(log);
        // ruleid: ignored-publisher as rx
        user.map(String::trim);
    }

    public static void watch(Observable<String> clicks, Flowable<Long> ticks, Completable save, Scheduler ui, Consumer<String> show) {
        // ruleid: ignored-publisher as rx
        clicks.doOnNext(show);
        // ruleid: ignored-publisher as rx
        ticks.observeOn(ui);
        // ruleid: ignored-publisher as rx
        save.retry(2);
    }

    Single<String> returned(Single<String> user, Scheduler workers) {
        // ok: ignored-publisher as rx
        return user.subscribeOn(workers);
    }
}
