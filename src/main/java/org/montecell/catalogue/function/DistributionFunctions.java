package org.montecell.catalogue.function;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.montecell.catalogue.cell.Field;
import org.montecell.catalogue.cell.Grid;
import org.montecell.catalogue.cell.Input;
import org.montecell.catalogue.cell.Value;
import org.montecell.catalogue.schema.random.Distributions;
import org.montecell.math.check.Decimals;
import org.montecell.math.check.InvalidInputException;
import org.montecell.math.check.Require;
import org.montecell.math.random.distribution.Distribution;

/** A distribution's density, distribution function and inverse. */
final class DistributionFunctions {
    static final String HELP = "A block such as normal, or gamma; shape=2. MC.HELP() lists the types.";

    private static final Field<Distribution> DISTRIBUTION =
            Field.required("distribution", HELP, Distributions::readInvertible);
    private static final Field<Input> X = Field.rowByRow("x", "A number, or a range of them.", Input::cells);
    private static final Field<Input> P = Field.rowByRow("x", "A probability, or a range of them.", Input::cells);

    static final List<CellFunction> ALL = List.of(
            CellFunction.named("DIST_PDF", "A distribution's density.")
                    .details(
                            "The result has the shape of x. For a distribution of counts, it is the probability of exactly x.")
                    .parameters(DISTRIBUTION, X)
                    .example("poisson; mean=3", Grid.ofNumbers(3, 0, 1, 2))
                    .body(
                            CellFunction.Cost.HEAVY,
                            call -> each(call.get(X), "density", call.get(DISTRIBUTION)::density, call)),
            CellFunction.named("DIST_CDF", "The probability of x or less.")
                    .details("The result has the shape of x.")
                    .parameters(DISTRIBUTION, X)
                    .example("normal", -10)
                    .body(
                            CellFunction.Cost.HEAVY,
                            call -> each(call.get(X), "probability", call.get(DISTRIBUTION)::cdf, call)),
            CellFunction.named(
                            "DIST_INV",
                            "The quantile: the least value whose distribution function reaches a probability.")
                    .details(
                            "The result has the shape of x. 0 and 1 give the ends of the distribution, if they are finite.")
                    .parameters(DISTRIBUTION, P)
                    .example("student_t; df=4", Grid.ofNumbers(2, 0.01, 0.975))
                    .body(CellFunction.Cost.HEAVY, DistributionFunctions::quantiles));

    private DistributionFunctions() {}

    private static Grid quantiles(Call call) {
        Distribution distribution = call.get(DISTRIBUTION);
        return each(
                call.get(P),
                "quantile",
                p -> distribution.quantile(Require.that(p >= 0 && p <= 1, "x", p, "lie between 0 and 1")),
                call);
    }

    private static Grid each(Input points, String result, DoubleUnaryOperator function, Call call) {
        Grid grid = points.grid();
        return call.cellByCell(grid, index -> {
            Value cell = grid.get(index / grid.columns(), index % grid.columns());
            double x = cell instanceof Value.Numeric numeric
                    ? numeric.number()
                    : new Input(points.name(), Grid.of(cell)).requireNoErrors().number();
            double value = function.applyAsDouble(x);
            if (!Double.isFinite(value)) {
                throw new InvalidInputException(points.name() + " is " + Decimals.exact(x) + ", where the " + result
                        + " is infinite, or too large for a cell");
            }
            return value;
        });
    }
}
