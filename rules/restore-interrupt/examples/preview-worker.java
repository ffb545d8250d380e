package com.example.previewworker;

import java.util.concurrent.ExecutionException;
import javax.swing.SwingWorker;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

class PreviewWorker extends SwingWorker<String, Void> {
    private static final Logger LOG = LoggerFactory.getLogger(PreviewWorker.class);

    @Override
    protected String doInBackground() {
        return "preview";
    }

    @Override
    protected void done() {
        try {
            System.out.println(get());
            // ok: restore-interrupt because name
        } catch (InterruptedException | ExecutionException e) {
            LOG.warn("No preview", e);
        }
    }
}
