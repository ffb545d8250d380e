package com.example.invoice;

import java.util.List;
import java.util.concurrent.Callable;
import org.slf4j.Logger;

class InvoiceBatch {
    private Logger log;

    void send(List<Callable<Void>> invoices, int day) {
        for (Callable<Void> invoice : invoices) {
            try {
                invoice.call();
            } catch (Exception ex) {
                log.error("An invoice of day " + day + " was not sent");
            }
        }
    }
}
