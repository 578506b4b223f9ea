package org.montecell.finance.model.asset;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.montecell.finance.model.Discretisation;
import org.montecell.finance.model.Outputs;
import org.montecell.finance.model.TimeGrid;
import org.montecell.finance.path.BarrierLevel;
import org.montecell.finance.path.GaussianIncrements;
import org.montecell.finance.path.Observable;
import org.montecell.math.kernel.VectorOps;
import org.montecell.math.kernel.Workspace;

/**
 * Watches the first asset for barriers and extremes. Between steps the path is a Brownian bridge: from a to b with variance
 * v, it reaches a level h beyond both with probability exp(-2·(h - a)·(h - b)/v).
 */
final class BarrierMonitor {
    private static final double TINY_VARIANCE = 1e-300;

    private final List<BarrierLevel> barrierLevels;
    private final Map<BarrierLevel, Integer> places = new HashMap<>();
    private final List<Boolean> extremes;
    private final TimeGrid grid;
    private final int drawFactor;
    private final boolean logarithmic;
    private final boolean sampled;
    private final boolean continuous;
    private final @Nullable OneStepSurvival oneStepSurvival;

    BarrierMonitor(
            List<Observable> observables,
            TimeGrid grid,
            Dynamics dynamics,
            Dynamics.Bridge bridge,
            Discretisation.Barriers barriers) {
        this.grid = grid;
        barrierLevels = Observable.barrierLevels(observables).toList();
        barrierLevels.forEach(barrierLevel -> places.put(barrierLevel, places.size()));
        extremes = observables.stream()
                .filter(Observable.Extreme.class::isInstance)
                .map(extreme -> ((Observable.Extreme) extreme).isHighest())
                .distinct()
                .toList();
        drawFactor = dynamics.factors();
        logarithmic = bridge == Dynamics.Bridge.LOG_PRICE;
        sampled = barriers == Discretisation.Barriers.SAMPLED;
        continuous = observables.stream().anyMatch(BarrierMonitor::isContinuous);
        oneStepSurvival = barriers == Discretisation.Barriers.STEERED
                        && barrierLevels.stream()
                                .anyMatch(barrierLevel -> barrierLevel.dates().isPresent())
                ? dynamics.lognormalSteps().map(OneStepSurvival::new).orElse(null)
                : null;
    }

    static boolean isContinuous(Observable observable) {
        return observable instanceof Observable.Extreme
                || (observable instanceof Observable.Survival survival
                        && survival.barrierLevel().dates().isEmpty());
    }

    /** The dates on which barriers are watched. */
    static DoubleStream dates(List<Observable> observables) {
        return Observable.barrierLevels(observables)
                .flatMap(barrierLevel -> barrierLevel.dates().stream())
                .flatMapToDouble(dates -> Arrays.stream(dates.toArray()));
    }

    /** Whether it needs a factor of its own, after the model's. */
    boolean needsDraws() {
        return !extremes.isEmpty() || (sampled && continuous);
    }

    boolean steers() {
        return oneStepSurvival != null;
    }

    Outputs.@Nullable Writer<BarrierState> writer(Observable observable) {
        if (observable instanceof Observable.Survival survival) {
            int place = Objects.requireNonNull(places.get(survival.barrierLevel()));
            return (barrierState, out) -> VectorOps.copy(barrierState.alive[place], out);
        }
        if (observable instanceof Observable.SurvivorPrice survivor) {
            int place = Objects.requireNonNull(places.get(survivor.barrierLevel()));
            return oneStepSurvival != null && survivor.barrierLevel().dates().isPresent()
                    ? (barrierState, out) -> barrierState.workspace.exp(barrierState.steered[place], 1, out)
                    : (barrierState, out) -> barrierState.path.price(0, out);
        }
        if (observable instanceof Observable.Extreme extreme) {
            int place = extremes.indexOf(extreme.isHighest());
            return logarithmic
                    ? (barrierState, out) -> barrierState.workspace.exp(barrierState.records[place], 1, out)
                    : (barrierState, out) -> VectorOps.copy(barrierState.records[place], out);
        }
        return null;
    }

    BarrierState start(Dynamics.PathState path, Workspace.ScratchScope scratch) {
        return new BarrierState(path, scratch);
    }

    /** What has been seen on one bundle of paths. Positions are log prices, or prices if the model bridges those. */
    final class BarrierState {
        private final Dynamics.PathState path;
        private final Workspace workspace;
        private final double[][] alive;
        private final double[][] steered;
        private final double[][] records;
        private final double[] before;
        private final double[] after;
        private final double[] variance;
        private final double[] logUniforms;
        private final double[] spare;

        private BarrierState(Dynamics.PathState path, Workspace.ScratchScope scratch) {
            this.path = path;
            workspace = scratch.workspace();
            alive = scratch.arrays(barrierLevels.size());
            steered = scratch.arrays(oneStepSurvival == null ? 0 : barrierLevels.size());
            records = scratch.arrays(extremes.size());
            before = scratch.array();
            after = scratch.array();
            variance = scratch.array();
            logUniforms = scratch.array();
            spare = scratch.array();
            if (alive.length + records.length > 0) {
                readPosition();
                Stream.of(steered, records)
                        .flatMap(Arrays::stream)
                        .forEach(positions -> VectorOps.copy(after, positions));
                for (int i = 0; i < alive.length; i++) {
                    Arrays.fill(alive[i], 1);
                    if (barrierLevels
                            .get(i)
                            .dates()
                            .map(dates -> dates.contains(0))
                            .orElse(true)) {
                        checkNow(barrierLevels.get(i), alive[i]);
                    }
                }
            }
        }

        void step(int step, GaussianIncrements increments) {
            if (continuous) {
                VectorOps.copy(after, before);
                readPosition();
                path.stepVariance(variance);
            }
            if (needsDraws()) {
                workspace.normalCdf(increments.normals(step, drawFactor), logUniforms);
                workspace.log(logUniforms, logUniforms);
            }
            for (int i = 0; i < alive.length; i++) {
                BarrierLevel barrierLevel = barrierLevels.get(i);
                boolean due = barrierLevel.dates().isPresent()
                        && barrierLevel.dates().get().contains(grid.time(step + 1));
                if (barrierLevel.dates().isEmpty()) {
                    bridge(barrierLevel, alive[i]);
                } else if (oneStepSurvival != null) {
                    oneStepSurvival.step(
                            step,
                            due ? Optional.of(barrierLevel) : Optional.empty(),
                            increments.normals(step, 0),
                            steered[i],
                            alive[i],
                            workspace);
                } else if (due) {
                    checkNow(barrierLevel, alive[i]);
                }
            }
            for (int i = 0; i < records.length; i++) {
                drawExtreme(extremes.get(i) ? 1 : -1);
                if (extremes.get(i)) {
                    VectorOps.max(records[i], spare, records[i]);
                } else {
                    VectorOps.min(records[i], spare, records[i]);
                }
            }
        }

        private void readPosition() {
            if (logarithmic) {
                path.logPrice(0, after);
            } else {
                path.price(0, after);
            }
        }

        /** A price exactly at the barrier has reached it. */
        private void checkNow(BarrierLevel barrierLevel, double[] survival) {
            path.price(0, spare);
            VectorOps.affine(barrierLevel.sign() * barrierLevel.level(), -barrierLevel.sign(), spare, spare);
            VectorOps.step(spare, spare);
            VectorOps.product(survival, spare, survival);
        }

        private void bridge(BarrierLevel barrierLevel, double[] survival) {
            double sign = barrierLevel.sign();
            double level = logarithmic ? StrictMath.log(Math.max(0, barrierLevel.level())) : barrierLevel.level();
            if (sampled) {
                drawExtreme(sign);
                VectorOps.affine(sign * level, -sign, spare, spare);
                VectorOps.step(spare, spare);
            } else {
                for (int i = 0; i < spare.length; i++) {
                    double gaps = Math.max(sign * (level - before[i]), 0.0) * Math.max(sign * (level - after[i]), 0.0);
                    spare[i] = Math.max(-2 * gaps / (variance[i] + TINY_VARIANCE), -100.0);
                }
                workspace.exp(spare, -1, spare);
                VectorOps.affine(1, 1, spare, spare);
            }
            VectorOps.product(survival, spare, survival);
        }

        /** Inverts the probability of reaching a level, into the spare array. */
        private void drawExtreme(double sign) {
            for (int i = 0; i < spare.length; i++) {
                double move = after[i] - before[i];
                spare[i] =
                        (before[i] + after[i] + sign * Math.sqrt(move * move - 2 * variance[i] * logUniforms[i])) * 0.5;
            }
        }
    }
}
