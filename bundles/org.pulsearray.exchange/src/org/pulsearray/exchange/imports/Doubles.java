package org.pulsearray.exchange.imports;

import java.util.Arrays;

/** A growing list of numbers, which is never copied if its size was foreseen. */
final class Doubles {
    private double[] values;
    private int size;

    Doubles(int expected) {
        values = new double[expected];
    }

    void add(double value) {
        if (size == values.length) {
            values = Arrays.copyOf(values, size + size / 2 + 16);
        }
        values[size++] = value;
    }

    int size() {
        return size;
    }

    double[] toArray() {
        return size == values.length ? values : Arrays.copyOf(values, size);
    }
}
