package org.durata.core.data;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;

/** An immutable array of numbers with value equality, for records that hold fitted parameters. */
public final class Doubles {
    public static final Doubles EMPTY = new Doubles(new double[0]);

    private final double[] values;

    private Doubles(double[] values) {
        this.values = values;
    }

    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    public static Doubles of(double... values) {
        return new Doubles(values.clone());
    }

    public static Doubles generate(int size, IntToDoubleFunction value) {
        double[] values = new double[size];
        Arrays.setAll(values, value);
        return new Doubles(values);
    }

    /** {@code count} evenly spaced values, both ends included. */
    public static Doubles grid(double from, double to, int count) {
        return generate(count, i -> i == count - 1 ? to : from + (to - from) * i / (count - 1));
    }

    public int size() {
        return values.length;
    }

    public double get(int index) {
        return values[index];
    }

    public Doubles map(DoubleUnaryOperator function) {
        return generate(values.length, i -> function.applyAsDouble(values[i]));
    }

    public DoubleStream stream() {
        return Arrays.stream(values);
    }

    /** A copy of the values. */
    @JsonValue
    public double[] toArray() {
        return values.clone();
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Doubles doubles && Arrays.equals(values, doubles.values);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(values);
    }

    @Override
    public String toString() {
        return Arrays.toString(values);
    }
}
