package org.montecell.finance.model;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.montecell.finance.market.Schedule;
import org.montecell.finance.path.Observable;
import org.montecell.math.check.InvalidInputException;
import org.montecell.math.check.Require;

/**
 * How a model is to be simulated.
 *
 * @param stepsPerYear empty for the model's own choice
 * @param pinned a grid whose numbers of steps must be kept, so that a bumped model reads the same noise
 * @param leastFactors a model that can choose how many draws a step takes must take so many, for the same reason
 */
public record Discretisation(
        Scheme scheme,
        OptionalDouble stepsPerYear,
        Measure measure,
        Barriers barriers,
        Optional<TimeGrid> pinned,
        int leastFactors) {
    public static final Discretisation DEFAULT = new Discretisation(
            Scheme.AUTO, OptionalDouble.empty(), Measure.AUTO, Barriers.BRIDGED, Optional.empty(), 0);

    /** What {@link Observable.Survival} holds. All have the same expectation. */
    public enum Barriers {
        /** 0 or 1, so that each path's payoff is one that could be paid. */
        SAMPLED,
        /** Between dates, the probability that the Brownian bridge stays clear. */
        BRIDGED,
        /** As bridged, and where the model can, the path is steered clear at each date (Jäckel, section 11.4). */
        STEERED
    }

    public Discretisation {
        stepsPerYear.ifPresent(steps -> Require.positive("steps_per_year", steps));
    }

    public Discretisation with(Barriers estimator) {
        return new Discretisation(scheme, stepsPerYear, measure, estimator, pinned, leastFactors);
    }

    public Discretisation pinnedTo(TimeGrid grid, int factors) {
        return new Discretisation(scheme, stepsPerYear, measure, barriers, Optional.of(grid), factors);
    }

    /** For a model that must read the same noise as this simulator. */
    public Discretisation pinnedTo(PathSimulator simulator) {
        return pinnedTo(simulator.grid(), simulator.factors());
    }

    /** The scheme asked for, which must be one that the model offers. The first offered is the default. */
    public Scheme schemeAmong(Scheme... offered) {
        if (scheme != Scheme.AUTO && !List.of(offered).contains(scheme)) {
            throw new InvalidInputException("scheme is " + word(scheme) + ", but this model has only "
                    + Arrays.stream(offered).map(Discretisation::word).collect(Collectors.joining(", ")));
        }
        return scheme == Scheme.AUTO ? offered[0] : scheme;
    }

    /** For a model whose rates are not random. */
    public void requireNoMeasure() {
        if (measure != Measure.AUTO && measure != Measure.RISK_NEUTRAL) {
            throw new InvalidInputException("measure is " + word(measure) + ", but this model has only risk_neutral");
        }
    }

    /**
     * The steps that reach the dates.
     *
     * @param ownStepsPerYear the model's choice; 0 if it can step straight from date to date
     * @param leastSteps the fewest steps in all that the model wants, however short the product
     */
    public TimeGrid grid(Schedule dates, double ownStepsPerYear, int leastSteps) {
        if (pinned.isPresent()) {
            return pinned.get().movedTo(dates);
        }
        return TimeGrid.of(
                dates,
                stepsPerYear.orElse(dates.last() > 0 ? Math.max(ownStepsPerYear, leastSteps / dates.last()) : 0));
    }

    private static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }
}
