package org.montecell.sweep;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.montecell.math.numerics.Moments;

/** A case's price and Greeks by a second route. */
final class Reference {
    /** A value, and how far out it may be. */
    record Value(double value, double error) {}

    private final Case drawn;
    private final Route route;
    private final List<Route.Pricer> pricers;
    private final Map<String, Double> prices = new HashMap<>();

    private Reference(Case drawn, Route route, List<Route.Pricer> pricers) {
        this.drawn = drawn;
        this.route = route;
        this.pricers = pricers;
    }

    /** By the first of the routes that can price every leg. */
    static Reference of(Case drawn, List<Route> routes) {
        for (Route route : routes) {
            List<Route.Pricer> pricers = drawn.trade().legs().stream()
                    .flatMap(leg -> route.pricer(drawn.market().model(), leg.product()).stream())
                    .toList();
            if (pricers.size() == drawn.trade().legs().size()) {
                return new Reference(drawn, route, pricers);
            }
        }
        throw new AssertionError("no route for " + drawn.command());
    }

    Route route() {
        return route;
    }

    /** The route's own figure, or else its differences. */
    Value of(String name) {
        List<Optional<Value>> direct =
                pricers.stream().map(pricer -> pricer.direct(name)).toList();
        if (direct.stream().anyMatch(Optional::isEmpty)) {
            return derivative(BumpedInput.of(name, drawn));
        }
        double value = 0;
        double error = 0;
        for (int i = 0; i < direct.size(); i++) {
            double weight = drawn.trade().legs().get(i).weight();
            value += weight * direct.get(i).orElseThrow().value();
            error = StrictMath.hypot(error, weight * direct.get(i).orElseThrow().error());
        }
        return new Value(value, error);
    }

    /** Differences at a step and at twice that are extrapolated. The error covers the route's and the extrapolation's. NaN if it cannot. */
    private Value derivative(List<BumpedInput> inputs) {
        double[] extrapolated = new double[route.runs()];
        double[] gaps = new double[route.runs()];
        for (int run = 0; run < gaps.length; run++) {
            double fine = difference(inputs, route.step() / 2, run);
            gaps[run] = (fine - difference(inputs, route.step(), run)) / 3;
            extrapolated[run] = fine + gaps[run];
        }
        int last = gaps.length - 1;
        if (!route.isRandom()) {
            return new Value(extrapolated[last], StrictMath.hypot(extrapolated[last] - extrapolated[0], gaps[last]));
        }
        Moments runs = Moments.of(extrapolated, gaps.length);
        // Student's t on so few runs is a fifth wider than on the Greek's 32.
        return new Value(
                runs.mean(),
                StrictMath.hypot(
                        1.16 * runs.standardError(),
                        Moments.of(gaps, gaps.length).mean()));
    }

    /** Of second order. */
    private double difference(List<BumpedInput> inputs, double fraction, int run) {
        if (inputs.isEmpty()) {
            return price(drawn.market().model(), 0, run);
        }
        BumpedInput input = inputs.get(0);
        double step = fraction * input.reach();
        IntToDoubleFunction at = node -> input.shifted() == null
                ? price(drawn.market().model(), node * step, run)
                : price(moved(drawn.market().model(), input, node * step), 0, run);
        int side = input.side();
        if (inputs.size() == 1) {
            return side == 0
                    ? (at.applyAsDouble(1) - at.applyAsDouble(-1)) / (2 * step)
                    : side
                            * (4 * at.applyAsDouble(side) - 3 * at.applyAsDouble(0) - at.applyAsDouble(2 * side))
                            / (2 * step);
        }
        if (inputs.get(1) == input) {
            return (side == 0
                            ? at.applyAsDouble(1) - 2 * at.applyAsDouble(0) + at.applyAsDouble(-1)
                            : 2 * at.applyAsDouble(0)
                                    - 5 * at.applyAsDouble(side)
                                    + 4 * at.applyAsDouble(2 * side)
                                    - at.applyAsDouble(3 * side))
                    / (step * step);
        }
        double sum = 0;
        for (int one : new int[] {1, -1}) {
            for (int other : new int[] {1, -1}) {
                sum += one
                        * other
                        * price(
                                moved(moved(drawn.market().model(), input, one * step), inputs.get(1), other * step),
                                0,
                                run);
            }
        }
        return sum / (4 * step * step);
    }

    private static Spec moved(Spec model, BumpedInput input, double amount) {
        return amount == 0 ? model : input.shifted().apply(model, amount);
    }

    private double price(Spec model, double age, int run) {
        return prices.computeIfAbsent(
                model + " " + age + " " + run,
                key -> IntStream.range(0, pricers.size())
                        .mapToDouble(i -> drawn.trade().legs().get(i).weight()
                                * pricers.get(i)
                                        .price(
                                                model,
                                                drawn.trade()
                                                        .legs()
                                                        .get(i)
                                                        .product()
                                                        .aged(age),
                                                run))
                        .sum());
    }
}
