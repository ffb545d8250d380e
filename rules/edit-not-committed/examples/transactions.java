package com.example.transactions;

import androidx.fragment.app.Fragment;
import androidx.fragment.app.FragmentManager;
import androidx.fragment.app.FragmentTransaction;
import java.util.function.Consumer;

class Transactions {
    private FragmentTransaction pending;

    void show(FragmentManager fragments, Fragment page) {
        // ruleid: edit-not-committed as transaction
        FragmentTransaction change = fragments.beginTransaction();
        change.replace(1, page);
    }

    public static void drop(FragmentManager fragments, Fragment page) {
        // ruleid: edit-not-committed as transaction
        FragmentTransaction change = fragments.beginTransaction();
        change.remove(page);
    }

    void shown(FragmentManager fragments, Fragment page) {
        // ok: edit-not-committed as transaction because commit
        fragments.beginTransaction().replace(1, page).commit();
    }

    void now(FragmentManager fragments, Fragment page) {
        // ok: edit-not-committed as transaction because commitNow
        fragments.beginTransaction().remove(page).commitNow();
    }

    void late(FragmentManager fragments, Fragment page) {
        // ok: edit-not-committed as transaction because commitAllowingStateLoss
        fragments.beginTransaction().remove(page).commitAllowingStateLoss();
    }

    void lateNow(FragmentManager fragments, Fragment page) {
        // ok: edit-not-committed as transaction because commitNowAllowingStateLoss
        fragments.beginTransaction().remove(page).commitNowAllowingStateLoss();
    }

    void keep(FragmentManager fragments, Fragment page) {
        // ok: edit-not-committed as transaction because never
        pending = fragments.beginTransaction();
        pending.remove(page);
    }

    void give(FragmentManager fragments, Fragment page, Consumer<FragmentTransaction> dialog) {
        // ok: edit-not-committed as transaction because never
        FragmentTransaction change = fragments.beginTransaction();
        change.remove(page);
        dialog.accept(change);
    }
}
