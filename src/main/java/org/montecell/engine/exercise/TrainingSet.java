package org.montecell.engine.exercise;

import java.util.Arrays;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.montecell.engine.sampling.Sampler;
import org.montecell.engine.sampling.Sampling;
import org.montecell.engine.sampling.Tilt;
import org.montecell.engine.sampling.Valuation;
import org.montecell.execution.Job;
import org.montecell.execution.MemoryUse;
import org.montecell.model.Discretisation;
import org.montecell.model.Model;
import org.montecell.model.asset.AssetModel;
import org.montecell.numerics.Require;
import org.montecell.product.Exercisable;
import org.montecell.product.asset.Bermudan;

/** The paths on which an exercise rule is learnt. This is the one place where memory grows with a number of paths. */
final class TrainingSet {
    static final int MAX_FEATURES = 5;

    private static final int MAX_DATES = 2000;
    private static final long MAX_PATHS = 1 << 17;
    private static final long MIN_PATHS = 1 << 11;

    /** 64 MB of floats. */
    private static final long MAX_VALUES = 1 << 24;

    private static final long BYTES_TO_FIT = 40 * Double.BYTES;
    private static final int PURPOSE = 1;

    final int dates;
    final int features;
    final int paths;

    /** For each date in turn: the intrinsic value, the deflator and the features. Seven digits are enough to learn from. */
    private final float[][] columns;

    private final double[] growths;
    private int filled;

    TrainingSet(Model model, Exercisable product, Discretisation discretisation, Sampling pricing, Job job) {
        dates = requireFewDates(product);
        Valuation valuation = Valuation.of(
                model,
                discretisation,
                ledger -> Arrays.stream(product.exercises().toArray())
                        .mapToObj(time -> product.chance(time, ledger))
                        .flatMap(chance -> Stream.concat(
                                Stream.of(chance.intrinsic(), ledger.deflator(chance.time())),
                                chance.features().stream().limit(MAX_FEATURES)))
                        .toList());
        growths = model instanceof AssetModel asset && product instanceof Bermudan
                ? Arrays.stream(product.exercises().toArray())
                        .map(asset.market().withSpot(1)::forward)
                        .toArray()
                : new double[0];
        features = valuation.quantities() / dates - 2;
        paths = (int) Long.highestOneBit(Math.max(
                MIN_PATHS, Math.min(Math.min(MAX_PATHS, pricing.paths()), MAX_VALUES / valuation.quantities())));
        // Fitting one date takes the basis, a weighted copy of it, and the features.
        job.reserve(MemoryUse.KEPT_PATHS, ((long) Float.BYTES * valuation.quantities() + BYTES_TO_FIT) * paths);
        columns = new float[valuation.quantities()][paths];
        new Sampler(valuation, pricing.with(Set.of()).independent(PURPOSE, paths), Tilt.NONE)
                .collect(job, (group, block, count) -> {
                    for (int column = 0; column < block.length; column++) {
                        for (int i = 0; i < count; i++) {
                            columns[column][filled + i] = (float) block[column][i];
                        }
                    }
                    filled += count;
                });
    }

    static int requireFewDates(Exercisable product) {
        int dates = product.exercises().size();
        return (int) Require.that(
                dates <= MAX_DATES, "the number of exercise dates", dates, "be within the limit of " + MAX_DATES);
    }

    float[] intrinsic(int date) {
        return columns[date * (features + 2)];
    }

    float[] deflator(int date) {
        return columns[date * (features + 2) + 1];
    }

    float[] feature(int date, int feature) {
        return columns[date * (features + 2) + 2 + feature];
    }

    /** Whether the first feature is an asset price, which over its growth is a martingale. */
    boolean hasMartingale() {
        return growths.length > 0;
    }

    /** How that martingale moves on these paths from one date to the next. */
    double[] martingaleMoves(int date, int[] chosen) {
        float[] now = feature(date, 0);
        float[] next = feature(date + 1, 0);
        double growth = growths[date + 1] / growths[date];
        double[] moves = new double[chosen.length];
        Arrays.setAll(moves, i -> next[chosen[i]] - now[chosen[i]] * growth);
        return moves;
    }

    /** The paths on which exercise at a date would pay something, or the others. */
    int[] paths(int date, boolean inTheMoney) {
        float[] intrinsic = intrinsic(date);
        return IntStream.range(0, paths)
                .filter(path -> (intrinsic[path] > 0) == inTheMoney)
                .toArray();
    }

    /** Each path's deflated payment if it is held to the last date. */
    double[] heldToTheEnd() {
        return IntStream.range(0, paths)
                .mapToDouble(path -> Math.max(0, intrinsic(dates - 1)[path]) * (double) deflator(dates - 1)[path])
                .toArray();
    }
}
