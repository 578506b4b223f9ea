package org.montecell.finance.model;

import java.util.List;
import java.util.OptionalInt;
import java.util.function.BiFunction;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;

/**
 * An input of a model that can be bumped.
 *
 * @param name the name of the first derivative
 * @param step a bump, in the input's own units, that is small beside the scale on which the price curves
 * @param shifted the model with an amount added to the input; it refuses an amount that leaves the valid range
 */
public record RiskFactor(String name, Kind kind, double step, DoubleFunction<Model> shifted) {
    /** What sort of input it is, in the order of the table of Greeks. */
    public enum Kind {
        /** An asset price, which has a gamma too. Its name starts with {@code delta}. */
        SPOT,
        /** A whole curve or volatility. */
        STANDARD,
        /** One point of a term structure. */
        PILLAR,
        /** One of many inputs that each move the price a little, so that a two-point bump is enough. */
        BUCKET,
        CORRELATION,
        /** A key that sets how often jumps come. */
        INTENSITY,
        /** Any other key. A path need not be continuous in it. */
        KEY
    }

    /** A factor for each pillar, {@code rho_pillar_1} and so on, unless there is only one. */
    public static List<RiskFactor> pillars(
            String greek, int count, double step, BiFunction<OptionalInt, Double, Model> shifted) {
        return IntStream.range(0, count > 1 ? count : 0)
                .mapToObj(pillar -> new RiskFactor(
                        greek + "_pillar_" + (pillar + 1),
                        Kind.PILLAR,
                        step,
                        h -> shifted.apply(OptionalInt.of(pillar), h)))
                .toList();
    }
}
