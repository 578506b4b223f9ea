package org.montecell.finance.model;

import java.util.List;
import java.util.OptionalInt;
import java.util.function.BiFunction;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * How a model moves one of its risk factors.
 *
 * @param <M> the model
 * @param step a bump, in the factor's own units, that is small beside the scale on which a price curves
 * @param by gives the model with an amount added to the factor, and refuses an amount that leaves the valid range
 */
public record Shift<M>(RiskFactor factor, double step, DoubleFunction<M> by) {
    /** The shift of a whole term structure, and then of each of its pillars if it has several. */
    public static <M> List<Shift<M>> ofCurve(
            Function<OptionalInt, RiskFactor> factor,
            int pillars,
            double step,
            double pillarStep,
            BiFunction<OptionalInt, Double, M> shifted) {
        Stream<OptionalInt> each = IntStream.range(0, pillars > 1 ? pillars : 0).mapToObj(OptionalInt::of);
        return Stream.concat(Stream.of(OptionalInt.empty()), each)
                .map(pillar -> new Shift<M>(
                        factor.apply(pillar),
                        pillar.isPresent() ? pillarStep : step,
                        amount -> shifted.apply(pillar, amount)))
                .toList();
    }
}
