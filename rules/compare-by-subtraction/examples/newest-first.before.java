package com.example.feed;

import java.util.Comparator;
import java.util.Date;

class NewestFirst implements Comparator<Date> {
    public int compare(Date left, Date right) {
        long first = left.getTime();
        long second = right.getTime();
        return (int) (second - first);
    }
}
