package org.montecell.finance.engine.exercise;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.montecell.finance.product.EarlyExercise;

/** Learns where to exercise from a stretch of the training paths, one date at a time, from the last back. */
final class RuleLearner {
    /** The half-width of the band in which the boundary is fitted, in moves to the next date. */
    private static final double BAND = 1.5;

    private static final int MAX_RESHAPINGS = 10;

    /** Reshaping stops once it gains less than this fraction. */
    private static final double SETTLED = 1e-3;

    private static final int SMOOTHING_INTERVAL = 4;

    private final EarlyExercise product;
    private final int first;
    private final ExerciseRegion[] regions;

    /** Each path's deflated payment from the date in hand on, less the result of hedging it. */
    private final double[] cash;

    private double[] index;
    private double[] trialIndex;

    /** The latest region that was not empty, from which the next date starts. */
    private ExerciseRegion guess = ExerciseRegion.EMPTY;

    RuleLearner(EarlyExercise product, int first, int paths) {
        this.product = product;
        this.first = first;
        regions = new ExerciseRegion[product.exercises().size() - 1];
        cash = new double[paths];
        index = new double[paths];
        trialIndex = new double[paths];
    }

    List<ExerciseRegion> regions() {
        return List.of(regions);
    }

    void learn(DateSample sample) {
        if (sample.date() == regions.length) {
            Arrays.setAll(cash, i -> Math.max(0, sample.payment(first + i)));
            return;
        }
        guess.shape().index(sample, first, index);
        IndexBins bins = new IndexBins(sample, first, index, guess.low());
        bins.hedge(cash);
        Optional<IndexBins.Interval> inherited = bins.best(cash);
        Optional<IndexBins.Interval> start = flatIfBetter(sample, inherited).or(() -> inherited);
        ExerciseRegion region = start.map(best -> refined(sample, best, BAND * bins.typicalMove()))
                .orElse(ExerciseRegion.EMPTY);
        guess = region.isEmpty() ? guess : region;
        if (smooths(sample)) {
            CashSmoother.smooth(sample, first, bins, index, cash);
        } else if (!product.isContinuous() && !sample.features().isEmpty()) {
            region = betterOf(region, sample);
        }
        regions[sample.date()] = region;
        if (region.isEmpty()) {
            return;
        }
        for (int i = 0; i < cash.length; i++) {
            if (index[i] > region.low() && index[i] < region.high() && sample.mayExercise(first + i)) {
                cash[i] = sample.payment(first + i);
            }
        }
    }

    /**
     * Where the features all but follow the intrinsic value, a later date's shape can fold the index back on itself, and
     * no small step recovers. If no shape at all pays more, this starts afresh from that, and leaves its index in place.
     */
    private Optional<IndexBins.Interval> flatIfBetter(DateSample sample, Optional<IndexBins.Interval> inherited) {
        if (product.isContinuous() || guess.shape().equals(Shape.FLAT)) {
            return Optional.empty();
        }
        Shape.FLAT.index(sample, first, trialIndex);
        double toBeat = inherited.map(IndexBins.Interval::gain).orElse(0.0);
        Optional<IndexBins.Interval> flat =
                new IndexBins(sample, first, trialIndex, guess.low()).best(cash).filter(found -> found.gain() > toBeat);
        if (flat.isPresent()) {
            guess = ExerciseRegion.EMPTY;
            swapIndices();
        }
        return flat;
    }

    /** The threshold, or the region of the plain polynomial if that pays more on these paths. It leaves the winner's index in place. */
    private ExerciseRegion betterOf(ExerciseRegion threshold, DateSample sample) {
        Optional<Shape> shape = GainPolynomial.fit(sample, first, cash);
        if (shape.isEmpty()) {
            return threshold;
        }
        shape.get().index(sample, first, trialIndex);
        ExerciseRegion rival = new ExerciseRegion(shape.get(), 0, Double.POSITIVE_INFINITY);
        if (gain(rival, trialIndex, sample) <= gain(threshold, index, sample)) {
            return threshold;
        }
        swapIndices();
        return rival;
    }

    private double gain(ExerciseRegion region, double[] indices, DateSample sample) {
        double gain = 0;
        for (int i = 0; i < cash.length; i++) {
            gain += indices[i] > region.low() && indices[i] < region.high() && sample.mayExercise(first + i)
                    ? sample.payment(first + i) - cash[i]
                    : 0;
        }
        return gain;
    }

    private void swapIndices() {
        double[] spare = index;
        index = trialIndex;
        trialIndex = spare;
    }

    /** The close dates near today have the least to go on. */
    private boolean smooths(DateSample sample) {
        boolean soon =
                product.exercises().get(sample.date()) < product.exercises().last() / 16;
        return product.isContinuous() && (soon || sample.date() % SMOOTHING_INTERVAL == 0);
    }

    /** Takes Newton steps on the shape for as long as they pay on these paths. It leaves the final index in place. */
    private ExerciseRegion refined(DateSample sample, IndexBins.Interval start, double width) {
        Shape shape = guess.shape();
        IndexBins.Interval best = start;
        BoundaryRegression fit = new BoundaryRegression(sample, first, index, cash, best.low(), width);
        double fraction = 1;
        for (int round = 0; round < MAX_RESHAPINGS && fraction > 0.2; round++) {
            Optional<Shape> trial = fit.reshaped(fraction);
            if (trial.isEmpty()) {
                break;
            }
            trial.get().index(sample, first, trialIndex);
            Optional<IndexBins.Interval> found = new IndexBins(sample, first, trialIndex, best.low()).best(cash);
            double improvement = found.map(IndexBins.Interval::gain).orElse(0.0) / best.gain() - 1;
            if (improvement > -SETTLED) {
                shape = trial.get();
                best = found.orElseThrow();
                swapIndices();
                fit = new BoundaryRegression(sample, first, index, cash, best.low(), width);
            }
            fraction = improvement > SETTLED ? fraction : improvement > -SETTLED ? 0 : fraction / 3;
        }
        // Over a long step the gain is far from a cubic, so the level comes from a narrower band.
        BoundaryRegression level = product.isContinuous()
                ? fit
                : new BoundaryRegression(sample, first, index, cash, best.low(), width / 3);
        return new ExerciseRegion(shape, best.low() + level.levelShift(), best.high());
    }
}
