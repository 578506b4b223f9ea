package org.montecell.sweep;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.montecell.Formulas;
import org.montecell.catalogue.cell.Grid;
import org.montecell.catalogue.dispatch.Outcome;

/**
 * One number from {@code MC.GREEKS} beside its reference.
 *
 * @param usual the size that it would have at the money, or its own if that is more
 */
record Comparison(
        Case drawn, String name, String route, double value, double error, Reference.Value reference, double usual) {
    /** Besides the standard ones, so many of a case's pillars, buckets and pairs are compared. */
    private static final int EXTRA_GREEKS = 3;

    /** The comparisons of one case. A Greek that its route cannot give is left out. */
    static List<Comparison> of(Case drawn, List<Route> routes) {

        Outcome outcome = Formulas.DISPATCHER.call(Formulas.request(
                "GREEKS",
                drawn.market().model().toString(),
                drawn.trade().product().toString(),
                drawn.settings()));
        if (outcome instanceof Outcome.Failure failure) {
            return List.of(refused(drawn, failure));
        }

        Grid table = ((Outcome.Success) outcome).result();
        Reference reference = Reference.of(drawn, routes);
        Dice dice = new Dice(drawn.number() + 1);
        Predicate<Integer> numbered = row -> table.get(row, 0).display().matches(".*_\\d+");
        long extras = IntStream.range(1, table.rows()).boxed().filter(numbered).count();
        List<Comparison> comparisons = new ArrayList<>();
        for (int row = 1; row < table.rows(); row++) {
            if (numbered.test(row) && !dice.chance((drawn.market().assets() > 1 ? 2.0 : 1.0) * EXTRA_GREEKS / extras)) {
                continue;
            }
            String name = table.get(row, 0).display();
            List<BumpedInput> inputs = BumpedInput.of(name, drawn);
            Reference.Value truth = reference.of(name);
            double usual = inputs.stream()
                    .mapToDouble(BumpedInput::unit)
                    .reduce(drawn.trade().size(), (size, unit) -> size / unit);
            if (!Double.isNaN(truth.value())) {
                comparisons.add(new Comparison(
                        drawn,
                        name,
                        reference.route().name(),
                        Formulas.number(table, row, 1),
                        Formulas.number(table, row, 2),
                        truth,
                        Math.max(usual, Math.abs(truth.value()))));
            }
        }
        return comparisons;
    }

    /** The comparison of one case's price alone. */
    static List<Comparison> ofPrice(Case drawn, List<Route> routes) {
        Outcome outcome = Formulas.DISPATCHER.call(Formulas.request(
                "PRICE",
                drawn.market().model().toString(),
                drawn.trade().product().toString(),
                drawn.settings()));
        if (outcome instanceof Outcome.Failure failure) {
            return List.of(refused(drawn, failure));
        }
        Grid row = ((Outcome.Success) outcome).result();
        Reference reference = Reference.of(drawn, routes);
        Reference.Value truth = reference.of("value");
        return List.of(new Comparison(
                drawn,
                "value",
                reference.route().name(),
                Formulas.number(row, 0, 0),
                Formulas.number(row, 0, 1),
                truth,
                Math.max(drawn.trade().size(), Math.abs(truth.value()))));
    }

    private static Comparison refused(Case drawn, Outcome.Failure failure) {
        return new Comparison(drawn, failure.message(), "none", Double.NaN, 0, new Reference.Value(0, 0), 0);
    }

    boolean isPrice() {
        return name.equals("value");
    }

    private double gap() {
        return Math.abs(value - reference.value());
    }

    /** Of the gap. The last term is the rounding in a reference's differences. */
    private double jointError() {
        return StrictMath.hypot(error, reference.error()) + 1e-8 * usual;
    }

    /** How far it is above its reference, in errors. */
    double errorsAbove() {
        return (value - reference.value()) / jointError();
    }

    /** Student's t, on 32 groups. */
    boolean isCovered() {
        return gap() <= 2.04 * jointError();
    }

    /** As a fraction of the allowance: five standard errors and, for a Greek, 1% of its usual size, or 0.01% on a grid. */
    double distance() {
        return Double.isNaN(value)
                ? Double.POSITIVE_INFINITY
                : gap() / (5 * jointError() + (isPrice() ? 0 : drawn.onGrid() ? 1e-4 : 0.01) * usual);
    }

    boolean isWrong() {
        return distance() > 1 || (!isPrice() && value == 0 && error == 0 && gap() > 5 * jointError());
    }

    @Override
    public String toString() {
        return String.format(
                Locale.ROOT,
                "case %d: %s is %.6g ± %.2g, and by %s %.6g ± %.2g. Its usual size is %.2g.%n    %s",
                drawn.number(),
                name,
                value,
                error,
                route,
                reference.value(),
                reference.error(),
                usual,
                drawn.command());
    }
}
