package org.montecell.finance.model;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BiFunction;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.montecell.finance.market.Pillars;
import org.montecell.finance.market.RateCurve;
import org.montecell.math.check.InvalidInputException;
import org.montecell.math.correlation.CorrelationMatrix;
import org.montecell.math.optimisation.LeastSquaresFit;

/**
 * A model's own input, under the name of its key: one number, or a list or table of them. Each has a Greek.
 *
 * @param <M> the model
 * @param values the numbers, row by row and without a table's times
 * @param shifted gives the model with an amount added to one of the numbers or, if none is named, to all
 * @param countsJumps whether it sets how often jumps come, so that a path gains or loses whole jumps as it moves
 * @param range where a calibration searches; empty if it is never fitted
 */
public record Parameter<M>(
        String name,
        List<Double> values,
        BiFunction<OptionalInt, Double, M> shifted,
        boolean countsJumps,
        Optional<LeastSquaresFit.Range> range) {
    /** Bumps as fractions of the value. One that adds or removes jumps must reach more paths. */
    private static final double STEP = 0.02;

    private static final double INTENSITY_STEP = 0.1;

    /** Stands for the size of a parameter that is 0. */
    private static final double USUAL_SIZE = 0.05;

    public Parameter {
        values = List.copyOf(values);
    }

    /** One number. {@code with} gives the model for another value. */
    public static <M> Parameter<M> of(String name, double value, DoubleFunction<M> with) {
        return ofList(name, List.of(value), values -> with.apply(values.get(0)));
    }

    public static <M> Parameter<M> ofList(String name, List<Double> values, Function<List<Double>, M> with) {
        return ofCurve(name, values, (item, amount) -> with.apply(Pillars.shifted(values, item, amount)));
    }

    /** Numbers that their holder shifts itself. */
    public static <M> Parameter<M> ofCurve(
            String name, List<Double> values, BiFunction<OptionalInt, Double, M> shifted) {
        return new Parameter<>(name, values, shifted, false, Optional.empty());
    }

    /** Zero rates or yields. */
    public static <M> Parameter<M> ofRates(String name, RateCurve curve, Function<RateCurve, M> with) {
        return ofCurve(name, curve.zeroRates(), (pillar, amount) -> with.apply(curve.shifted(pillar, amount)));
    }

    /** A correlation matrix, as one parameter that moves every pair. */
    public static <M> Parameter<M> ofCorrelation(CorrelationMatrix matrix, Function<CorrelationMatrix, M> with) {
        return ofCurve("correlation", List.of(matrix.order() > 1 ? matrix.get(0, 1) : 0), (item, amount) -> {
            if (item.isPresent()) {
                throw new InvalidInputException("one cell of correlation cannot move without its mirror image");
            }
            return with.apply(matrix.shifted(amount));
        });
    }

    public Parameter<M> countingJumps() {
        return new Parameter<>(name, values, shifted, true, range);
    }

    /** A calibration searches from low to high, and starts again from the typical value if the user's start fails. */
    public Parameter<M> fittedWithin(double low, double high, double typical) {
        return new Parameter<>(
                name, values, shifted, countsJumps, Optional.of(new LeastSquaresFit.Range(name, low, high, typical)));
    }

    /** The same parameter of a model that holds this one. */
    public <N> Parameter<N> within(Function<? super M, ? extends N> holder) {
        return new Parameter<N>(
                name, values, (item, amount) -> holder.apply(shifted.apply(item, amount)), countsJumps, range);
    }

    /** The shift of one of its numbers, or of all. Empty if there is no such number. */
    public Optional<Shift<M>> shift(OptionalInt item) {
        if (item.orElse(0) >= values.size()) {
            return Optional.empty();
        }
        double size = IntStream.range(0, values.size())
                .filter(i -> item.orElse(i) == i)
                .mapToDouble(i -> Math.abs(values.get(i)))
                .max()
                .orElse(0);
        return Optional.of(new Shift<>(
                new RiskFactor.Named(name, item, countsJumps),
                (countsJumps ? INTENSITY_STEP : STEP) * (size > 0 ? size : USUAL_SIZE),
                amount -> shifted.apply(item, amount)));
    }
}
