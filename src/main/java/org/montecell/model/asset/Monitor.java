package org.montecell.model.asset;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.montecell.model.Discretisation;
import org.montecell.model.Outputs;
import org.montecell.model.TimeGrid;
import org.montecell.numerics.lanes.Lanes;
import org.montecell.numerics.lanes.Workspace;
import org.montecell.path.Fence;
import org.montecell.path.Noise;
import org.montecell.path.Observable;

/**
 * Watches the first asset for fences and extremes. Between steps the path is a Brownian bridge: from a to b with variance
 * v, it reaches a level h beyond both with probability exp(-2·(h - a)·(h - b)/v).
 */
final class Monitor {
    private static final double TINY_VARIANCE = 1e-300;

    private final List<Fence> fences;
    private final Map<Fence, Integer> places = new HashMap<>();
    private final List<Boolean> extremes;
    private final TimeGrid grid;
    private final int drawFactor;
    private final boolean logarithmic;
    private final boolean sampled;
    private final boolean continuous;
    private final @Nullable Steering steering;

    Monitor(
            List<Observable> observables,
            TimeGrid grid,
            Dynamics dynamics,
            Dynamics.Bridge bridge,
            Discretisation.Barriers barriers) {
        this.grid = grid;
        fences = fences(observables).toList();
        fences.forEach(fence -> places.put(fence, places.size()));
        extremes = observables.stream()
                .filter(Observable.Extreme.class::isInstance)
                .map(extreme -> ((Observable.Extreme) extreme).isHighest())
                .distinct()
                .toList();
        drawFactor = dynamics.factors();
        logarithmic = bridge == Dynamics.Bridge.LOG_PRICE;
        sampled = barriers == Discretisation.Barriers.SAMPLED;
        continuous = observables.stream().anyMatch(Monitor::isContinuous);
        steering = barriers == Discretisation.Barriers.STEERED
                        && dynamics instanceof LognormalDynamics lognormal
                        && fences.stream().anyMatch(fence -> fence.dates().isPresent())
                ? new Steering(lognormal)
                : null;
    }

    static boolean isContinuous(Observable observable) {
        return observable instanceof Observable.Extreme
                || (observable instanceof Observable.Survival survival
                        && survival.fence().dates().isEmpty());
    }

    /** The dates on which fences are watched. */
    static DoubleStream dates(List<Observable> observables) {
        return fences(observables)
                .flatMap(fence -> fence.dates().stream())
                .flatMapToDouble(dates -> Arrays.stream(dates.toArray()));
    }

    private static Stream<Fence> fences(List<Observable> observables) {
        return observables.stream()
                .filter(Observable.Survival.class::isInstance)
                .map(survival -> ((Observable.Survival) survival).fence())
                .distinct();
    }

    /** Whether it needs a factor of its own, after the model's. */
    boolean needsDraws() {
        return !extremes.isEmpty() || (sampled && continuous);
    }

    boolean steers() {
        return steering != null;
    }

    Outputs.@Nullable Writer<Watch> writer(Observable observable) {
        if (observable instanceof Observable.Survival survival) {
            int place = Objects.requireNonNull(places.get(survival.fence()));
            return (watch, out) -> Lanes.copy(watch.alive[place], out);
        }
        if (observable instanceof Observable.SurvivorPrice survivor) {
            int place = Objects.requireNonNull(places.get(survivor.fence()));
            return steering != null && survivor.fence().dates().isPresent()
                    ? (watch, out) -> watch.workspace.exp(watch.steered[place], 1, out)
                    : (watch, out) -> watch.walk.price(0, out);
        }
        if (observable instanceof Observable.Extreme extreme) {
            int place = extremes.indexOf(extreme.isHighest());
            return logarithmic
                    ? (watch, out) -> watch.workspace.exp(watch.records[place], 1, out)
                    : (watch, out) -> Lanes.copy(watch.records[place], out);
        }
        return null;
    }

    Watch start(Dynamics.Walk walk, Workspace.Loan loan) {
        return new Watch(walk, loan);
    }

    /** What has been seen on one block of paths. Positions are log prices, or prices if the model bridges those. */
    final class Watch {
        private final Dynamics.Walk walk;
        private final Workspace workspace;
        private final double[][] alive;
        private final double[][] steered;
        private final double[][] records;
        private final double[] before;
        private final double[] after;
        private final double[] variance;
        private final double[] logUniforms;
        private final double[] spare;

        private Watch(Dynamics.Walk walk, Workspace.Loan loan) {
            this.walk = walk;
            workspace = loan.workspace();
            alive = loan.arrays(fences.size());
            steered = loan.arrays(steering == null ? 0 : fences.size());
            records = loan.arrays(extremes.size());
            before = loan.array();
            after = loan.array();
            variance = loan.array();
            logUniforms = loan.array();
            spare = loan.array();
            if (alive.length + records.length > 0) {
                readPosition();
                Stream.of(steered, records).flatMap(Arrays::stream).forEach(positions -> Lanes.copy(after, positions));
                for (int i = 0; i < alive.length; i++) {
                    Arrays.fill(alive[i], 1);
                    if (fences.get(i).dates().map(dates -> dates.contains(0)).orElse(true)) {
                        checkNow(fences.get(i), alive[i]);
                    }
                }
            }
        }

        void step(int step, Noise noise) {
            if (continuous) {
                Lanes.copy(after, before);
                readPosition();
                walk.stepVariance(variance);
            }
            if (needsDraws()) {
                workspace.normalCdf(noise.normals(step, drawFactor), logUniforms);
                workspace.log(logUniforms, logUniforms);
            }
            for (int i = 0; i < alive.length; i++) {
                Fence fence = fences.get(i);
                boolean due = fence.dates().isPresent() && fence.dates().get().contains(grid.time(step + 1));
                if (fence.dates().isEmpty()) {
                    bridge(fence, alive[i]);
                } else if (steering != null) {
                    steering.step(
                            step,
                            due ? Optional.of(fence) : Optional.empty(),
                            noise.normals(step, 0),
                            steered[i],
                            alive[i],
                            workspace);
                } else if (due) {
                    checkNow(fence, alive[i]);
                }
            }
            for (int i = 0; i < records.length; i++) {
                drawExtreme(extremes.get(i) ? 1 : -1);
                if (extremes.get(i)) {
                    Lanes.max(records[i], spare, records[i]);
                } else {
                    Lanes.min(records[i], spare, records[i]);
                }
            }
        }

        private void readPosition() {
            if (logarithmic) {
                walk.logPrice(0, after);
            } else {
                walk.price(0, after);
            }
        }

        /** A price exactly at the fence has reached it. */
        private void checkNow(Fence fence, double[] survival) {
            walk.price(0, spare);
            Lanes.affine(fence.sign() * fence.level(), -fence.sign(), spare, spare);
            Lanes.step(spare, spare);
            Lanes.product(survival, spare, survival);
        }

        private void bridge(Fence fence, double[] survival) {
            double sign = fence.sign();
            double level = logarithmic ? StrictMath.log(Math.max(0, fence.level())) : fence.level();
            if (sampled) {
                drawExtreme(sign);
                Lanes.affine(sign * level, -sign, spare, spare);
                Lanes.step(spare, spare);
            } else {
                for (int i = 0; i < spare.length; i++) {
                    double gaps = Math.max(sign * (level - before[i]), 0.0) * Math.max(sign * (level - after[i]), 0.0);
                    spare[i] = Math.max(-2 * gaps / (variance[i] + TINY_VARIANCE), -100.0);
                }
                workspace.exp(spare, -1, spare);
                Lanes.affine(1, 1, spare, spare);
            }
            Lanes.product(survival, spare, survival);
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
