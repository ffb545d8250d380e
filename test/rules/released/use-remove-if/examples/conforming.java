package com.example.tasks;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.Future;

class Tasks {
    private final List<Future<?>> tasks = new ArrayList<>();

    void archive(List<Future<?>> finished) {
        for (Iterator<Future<?>> it = tasks.iterator(); it.hasNext(); ) {
            Future<?> task = it.next();
            if (task.isDone()) {
                finished.add(task);
                // ok: use-remove-if
                it.remove();
            }
        }
    }

    int countAndDrop() {
        int dropped = 0;
        for (Iterator<Future<?>> it = tasks.iterator(); it.hasNext(); ) {
            if (it.next().isCancelled()) {
                // ok: use-remove-if
                it.remove();
                dropped++;
            }
        }
        return dropped;
    }

    void dropFirstDone() {
        for (Iterator<Future<?>> it = tasks.iterator(); it.hasNext(); ) {
            if (it.next().isDone()) {
                // ok: use-remove-if
                it.remove();
                break;
            }
        }
    }

    void dropOrCancel() {
        for (Iterator<Future<?>> it = tasks.iterator(); it.hasNext(); ) {
            Future<?> task = it.next();
            if (task.isDone()) {
                // ok: use-remove-if
                it.remove();
            } else {
                task.cancel(true);
            }
        }
    }

    void dropAll() {
        for (Iterator<Future<?>> it = tasks.iterator(); it.hasNext(); ) {
            it.next();
            // ok: use-remove-if
            it.remove();
        }
    }

    void dropAllWhen(boolean closing) {
        if (closing) {
            for (Iterator<Future<?>> it = tasks.iterator(); it.hasNext(); ) {
                it.next();
                // ok: use-remove-if
                it.remove();
            }
        }
    }

    void dropDone(Iterator<Future<?>> rest) {
        while (rest.hasNext()) {
            if (rest.next().isDone()) {
                // ok: use-remove-if
                rest.remove();
            }
        }
    }
}
