package org.montecell.finance.market;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** Moves the numbers that define a term structure. */
public final class Pillars {
    private Pillars() {}

    /** The values with {@code amount} added at one pillar, counted from 0, or at all of them if that is empty. */
    public static double[] shifted(double[] values, OptionalInt pillar, double amount) {
        return IntStream.range(0, values.length)
                .mapToDouble(i -> pillar.orElse(i) == i ? values[i] + amount : values[i])
                .toArray();
    }

    public static List<Double> shifted(List<Double> values, OptionalInt pillar, double amount) {
        return list(shifted(array(values), pillar, amount));
    }

    /** One column of a table that is listed row by row. */
    public static List<Double> column(List<Double> table, int column, int columns) {
        return IntStream.range(0, table.size() / columns)
                .mapToObj(row -> table.get(row * columns + column))
                .toList();
    }

    public static List<Double> list(double... values) {
        return Arrays.stream(values).boxed().toList();
    }

    public static double[] array(List<Double> values) {
        return values.stream().mapToDouble(Double::doubleValue).toArray();
    }
}
