package com.example.licensing;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import javax.net.ssl.HttpsURLConnection;

class LicenceCheck {
    private HttpsURLConnection server;

    boolean isValid() {
        try {
            InputStream answer = server.getInputStream();
            BufferedReader lines = new BufferedReader(new InputStreamReader(answer, "UTF-8"));
            StringBuilder verdict = new StringBuilder(64);
            String next = lines.readLine();
            while (next != null) {
                verdict.append(next);
                verdict.append("\n");
                next = lines.readLine();
            }
            lines.close();
            return verdict.toString().contains("status=valid");
        } catch (IOException e) {
            return false;
        }
    }
}
