package org.montecell.finance.model.asset;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.montecell.finance.model.Discretisation;
import org.montecell.finance.model.Outputs;
import org.montecell.finance.model.TimeGrid;
import org.montecell.finance.path.BarrierLevel;
import org.montecell.finance.path.GaussianIncrements;
import org.montecell.finance.path.Observable;
import org.montecell.math.kernel.VectorOps;
import org.montecell.math.kernel.Workspace;

/** Watches the first asset for barriers and extremes: on dates, or between them through a {@link StepBridge}. */
final class BarrierMonitor {

    private final List<BarrierLevel> barrierLevels;
    private final Map<BarrierLevel, Integer> places = new HashMap<>();
    private final List<Boolean> extremes;
    private final TimeGrid grid;
    private final int drawFactor;
    private final Stepping stepping;
    private final boolean logarithmic;
    private final boolean sampled;
    private final boolean continuous;
    private final @Nullable OneStepSurvival oneStepSurvival;

    BarrierMonitor(
            List<Observable> observables,
            TimeGrid grid,
            Dynamics dynamics,
            Stepping stepping,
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
        this.stepping = stepping;
        logarithmic = stepping.bridge().isLogarithmic();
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

    /** The factors of its own that it needs, after the model's. */
    int draws() {
        return continuous ? StepBridge.draws(stepping.bridge(), drawsExtremes()) : 0;
    }

    private boolean drawsExtremes() {
        return !extremes.isEmpty() || sampled;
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
        private final double[] spare;
        private final @Nullable StepBridge bridge;

        private BarrierState(Dynamics.PathState path, Workspace.ScratchScope scratch) {
            this.path = path;
            workspace = scratch.workspace();
            alive = scratch.arrays(barrierLevels.size());
            steered = scratch.arrays(oneStepSurvival == null ? 0 : barrierLevels.size());
            records = scratch.arrays(extremes.size());
            spare = scratch.array();
            bridge = continuous ? new StepBridge(path, stepping, drawsExtremes(), scratch) : null;
            Arrays.stream(steered).forEach(positions -> path.logPrice(0, positions));
            Arrays.stream(records).forEach(positions -> VectorOps.copy(bridge().position(), positions));
            for (int i = 0; i < alive.length; i++) {
                Arrays.fill(alive[i], 1);
                if (barrierLevels.get(i).dates().map(dates -> dates.contains(0)).orElse(true)) {
                    checkNow(barrierLevels.get(i), alive[i]);
                }
            }
        }

        private StepBridge bridge() {
            return Objects.requireNonNull(bridge);
        }

        void step(int step, GaussianIncrements increments) {
            if (bridge != null) {
                bridge.follow(draw -> increments.normals(step, drawFactor + draw));
            }
            for (int i = 0; i < alive.length; i++) {
                BarrierLevel barrierLevel = barrierLevels.get(i);
                boolean due = barrierLevel.dates().isPresent()
                        && barrierLevel.dates().get().contains(grid.time(step + 1));
                if (barrierLevel.dates().isEmpty()) {
                    watch(barrierLevel, alive[i]);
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
                bridge().extend(extremes.get(i) ? 1 : -1, records[i]);
            }
        }

        /** A price exactly at the barrier has reached it. */
        private void checkNow(BarrierLevel barrierLevel, double[] survival) {
            path.price(0, spare);
            VectorOps.affine(barrierLevel.sign() * barrierLevel.level(), -barrierLevel.sign(), spare, spare);
            VectorOps.step(spare, spare);
            VectorOps.product(survival, spare, survival);
        }

        private void watch(BarrierLevel barrierLevel, double[] survival) {
            double sign = barrierLevel.sign();
            double level = logarithmic ? StrictMath.log(Math.max(0, barrierLevel.level())) : barrierLevel.level();
            if (!sampled) {
                bridge().survive(level, sign, survival);
                return;
            }
            VectorOps.copy(bridge().position(), spare);
            bridge().extend(sign, spare);
            VectorOps.affine(sign * level, -sign, spare, spare);
            VectorOps.step(spare, spare);
            VectorOps.product(survival, spare, survival);
        }
    }
}
