package com.example.jobs;

import java.util.Comparator;
import java.util.Date;

class Differences {
    static class ByLength implements Comparator<String> {
        public int compare(String a, String b) {
            // ok: compare-by-subtraction
            return a.length() - b.length();
        }
    }

    static class ByAge implements Comparator<Date> {
        public int compare(Date a, Date b) {
            // ok: compare-by-subtraction
            return Long.signum(a.getTime() - b.getTime());
        }
    }

    static class BySign implements Comparator<Date> {
        public int compare(Date a, Date b) {
            // ok: compare-by-subtraction
            long gap = a.getTime() - b.getTime();
            return gap < 0 ? -1 : gap > 0 ? 1 : 0;
        }
    }

    static class ByLetter implements Comparator<String> {
        public int compare(String a, String b) {
            // ok: compare-by-subtraction
            return (int) (a.charAt(0) - b.charAt(0));
        }
    }

    public int remaining(long limit, long position) {
        // ok: compare-by-subtraction
        return (int) (limit - position);
    }

    public int elapsed(Date start, Date end) {
        // ok: compare-by-subtraction
        return (int) (end.getTime() - start.getTime());
    }

    static int compareStarts(Date a, Date b) {
        // ruleid: compare-by-subtraction
        return (int) (a.getTime() - b.getTime());
    }
}
