package org.montecell;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.montecell.catalogue.cell.Grid;
import org.montecell.catalogue.cell.GridBuilder;
import org.montecell.catalogue.cell.Value;
import org.montecell.catalogue.dispatch.Dispatcher;
import org.montecell.catalogue.dispatch.Outcome;
import org.montecell.catalogue.dispatch.Request;

/** Calls functions as a host does, for tests. */
public final class Formulas {
    public static final String MODEL = "type=black_scholes; spot=100; vol=20%; rate=5%";
    public static final String HESTON = "heston; spot=100; rate=5%; v0=0.04; kappa=1.5; theta=0.04; xi=0.5; rho=-0.7";
    public static final String CALL = "type=european; option=call; strike=100; expiry=1";
    public static final String ASIAN = "type=asian; option=call; strike=100; expiry=1; fixings=64";

    /** Shared by all tests, and left open. Its threads are daemons. A long sweep must outlast a busy machine. */
    public static final Dispatcher DISPATCHER = System.getProperty("sweep") == null
            ? Dispatcher.withDefaults()
            : new Dispatcher(Runtime.getRuntime().availableProcessors(), Duration.ofHours(1));

    private static final double USUAL_CEILING = 0.02;

    private Formulas() {}

    /** The result. Each argument is a Grid, a cell's value, or null to omit it. */
    public static Grid call(String function, Object... arguments) {
        Outcome outcome = DISPATCHER.call(request(function, arguments));
        assertThat(outcome).isInstanceOf(Outcome.Success.class);
        return ((Outcome.Success) outcome).result();
    }

    /** The message of a call that must be refused as bad input. */
    public static String refusal(String function, Object... arguments) {
        Outcome outcome = DISPATCHER.call(request(function, arguments));
        assertThat(outcome).isInstanceOf(Outcome.Failure.class);
        Outcome.Failure failure = (Outcome.Failure) outcome;
        assertThat(failure.cause()).as(failure.message()).isEqualTo(Outcome.Cause.REFUSED);
        return failure.message();
    }

    public static Request request(String function, Object... arguments) {
        return Request.of(
                function,
                Arrays.stream(arguments)
                        .map(argument -> argument == null
                                ? Grid.OMITTED
                                : argument instanceof Grid grid ? grid : Grid.of(argument))
                        .toList());
    }

    /** A range from lines of cells between bars. What parses as a double is a number, and #... is an error. */
    public static Grid range(String... lines) {
        GridBuilder grid = new GridBuilder();
        for (String line : lines) {
            grid.row(Arrays.stream(line.split("\\|", -1))
                    .map(String::strip)
                    .map(cell -> cell.matches("-?\\d+(\\.\\d+)?")
                            ? (Object) Double.valueOf(cell)
                            : cell.startsWith("#") ? new Value.ErrorCode(cell) : cell)
                    .toArray());
        }
        return grid.build();
    }

    public static double number(Grid grid, int row, int column) {
        return ((Value.Numeric) grid.get(row, column)).number();
    }

    public static double number(Grid grid) {
        return number(grid, 0, 0);
    }

    public static String text(Grid grid) {
        return grid.get(0, 0).display();
    }

    /** The cells to the right of a label in the first column. */
    public static Grid row(Grid table, String label) {
        int row = IntStream.range(0, table.rows())
                .filter(i -> table.get(i, 0).display().equals(label))
                .findFirst()
                .orElseThrow(() -> new AssertionError("no row " + label + " in " + table));
        return table.slice(row, row + 1, 1, table.columns());
    }

    /** As {@link #assertAgrees(Grid, double, double, double)}, with an error of at most 2% of the truth. */
    public static void assertAgrees(Grid estimate, double truth, double errorOfTruth) {
        assertAgrees(estimate, truth, errorOfTruth, USUAL_CEILING * Math.abs(truth) + errorOfTruth);
    }

    /** Asserts that a row of value and standard error is within four standard errors of the truth. */
    public static void assertAgrees(Grid estimate, double truth, double errorOfTruth, double ceiling) {
        assertAgrees(number(estimate), number(estimate, 0, 1), truth, errorOfTruth, ceiling);
    }

    /** The ceiling on the error keeps a noisier estimate from passing more easily. */
    public static void assertAgrees(double value, double error, double truth, double errorOfTruth, double ceiling) {
        assertThat(error)
                .as("the standard error of %s, where %s is right", value, truth)
                .isLessThanOrEqualTo(ceiling);
        assertThat(value).isCloseTo(truth, within(4 * error + errorOfTruth));
    }

    /** Asserts that two estimates are within four standard errors of their difference, which is at most 2% of them. */
    public static void assertSame(Grid one, Grid other) {
        assertSame(one, other, USUAL_CEILING * Math.abs(number(other)) + 1e-7);
    }

    public static void assertSame(Grid one, Grid other, double ceiling) {
        assertAgrees(number(one), Math.hypot(number(one, 0, 1), number(other, 0, 1)), number(other), 1e-7, ceiling);
    }

    /** Asserts that two standard errors cover the truth for about 95% of 200 seeds: 190, give or take three times 3.1. */
    public static void assertCovers(IntFunction<Grid> estimateForSeed, double truth) {
        assertThat(IntStream.rangeClosed(1, 200)
                        .parallel()
                        .mapToObj(estimateForSeed)
                        .filter(estimate -> Math.abs(number(estimate) - truth) <= 2 * number(estimate, 0, 1))
                        .count())
                .isBetween(181L, 199L);
    }
}
