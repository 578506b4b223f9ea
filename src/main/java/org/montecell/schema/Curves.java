package org.montecell.schema;

import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.montecell.cell.Input;
import org.montecell.market.RateCurve;
import org.montecell.market.Schedule;
import org.montecell.market.VolCurve;
import org.montecell.numerics.InvalidInputException;

/** Reads term structures: one number, or a two-column table of time and value. */
final class Curves {
    private Curves() {}

    static RateCurve rates(Input input) {
        return read(input, RateCurve::new);
    }

    static VolCurve vols(Input input) {
        return read(input, VolCurve::new);
    }

    private static <T> T read(Input given, BiFunction<Schedule, double[], T> curve) {
        Input table = given.cells();
        int rows = table.grid().rows();
        if (table.grid().cells() <= 1) {
            return curve.apply(Schedule.of(given.name(), 1), new double[] {table.number()});
        }
        // Two numbers in a row are more likely a list than a time and a value, unless they are written as [[t, v]].
        if (table.grid().columns() != 2 || (rows == 1 && !given.isWrittenAsRows())) {
            throw new InvalidInputException(given.name() + " has " + table.shape()
                    + ", but must be one number, or a table of two or more rows that each hold a time and a value");
        }
        return curve.apply(Schedule.of(given.name(), column(table, 0)), column(table, 1));
    }

    private static double[] column(Input table, int column) {
        return IntStream.range(0, table.grid().rows())
                .mapToDouble(row -> table.numberAt(row, column))
                .toArray();
    }
}
