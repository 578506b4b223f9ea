package org.montecell.catalogue.schema.key;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.montecell.catalogue.cell.Grid;
import org.montecell.catalogue.cell.Input;
import org.montecell.catalogue.cell.NumberText;
import org.montecell.catalogue.schema.date.CurveBlock;
import org.montecell.finance.market.Interpolation;
import org.montecell.finance.market.RateCurve;
import org.montecell.finance.market.Schedule;
import org.montecell.finance.market.VolCurve;
import org.montecell.finance.market.VolSurface;
import org.montecell.math.check.InvalidInputException;

/** Reads term structures: one number, or a two-column table of time and value. */
public final class Curves {
    /** Times, and a value for each. */
    public record Points(Schedule times, List<Double> values) {
        public double[] array() {
            return values.stream().mapToDouble(Double::doubleValue).toArray();
        }
    }

    private Curves() {}

    /** A curve from quotes may stand here too. */
    public static RateCurve rates(Input input) {
        return CurveBlock.find(input)
                .map(curve -> InvalidInputException.within(input.name(), () -> curve.asOf(input.today())))
                .orElseGet(() -> {
                    Points points = points(input);
                    return new RateCurve(points.times(), points.array());
                });
    }

    public static VolCurve vols(Input input) {
        Points points = points(input);
        return new VolCurve(points.times(), points.array(), Interpolation.LINEAR);
    }

    /** One number is a table of one pillar, at one year. */
    public static Points points(Input given) {
        Input table = given.cells();
        if (table.grid().cells() <= 1) {
            return new Points(Schedule.of(given.name(), 1), List.of(table.number()));
        }
        if (!isTable(given)) {
            throw new InvalidInputException(given.name() + " has " + table.shape()
                    + ", but must be one number, or a table of two or more rows that each hold a time and a value");
        }
        return new Points(
                Times.firstColumn(table, 0),
                IntStream.range(0, table.grid().rows())
                        .mapToObj(row -> table.numberAt(row, 1))
                        .toList());
    }

    /** Two numbers in a row are more likely a list than a time and a value, unless they are written as [[t, v]]. */
    public static boolean isTable(Input given) {
        Grid grid = given.cells().grid();
        return grid.columns() == 2 && (grid.rows() > 1 || given.isWrittenAsRows());
    }

    /** One volatility, or a table with asset prices along its first row and times down its first column. */
    public static VolSurface surface(Input given) {
        Input table = given.cells();
        Grid grid = table.grid();
        if (grid.cells() == 1) {
            return new VolSurface(Schedule.of(given.name(), 0), new double[] {1}, new double[][] {{table.number()}});
        }
        String corner = grid.get(0, 0).display();
        if (grid.rows() < 2
                || grid.columns() < 2
                || (NumberText.isNumber(corner) && NumberText.parse(given.name(), corner) != 0)) {
            throw new InvalidInputException(
                    given.name()
                            + " must have asset prices along its first row, times down its first column, and a corner that is blank, 0 or a label");
        }
        IntFunction<double[]> row = i -> IntStream.range(1, grid.columns())
                .mapToDouble(j -> table.numberAt(i, j))
                .toArray();
        Schedule times = Times.firstColumn(table, 1);
        return new VolSurface(
                times,
                row.apply(0),
                IntStream.range(1, grid.rows()).mapToObj(row).toArray(double[][]::new));
    }
}
