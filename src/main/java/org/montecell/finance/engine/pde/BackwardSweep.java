package org.montecell.finance.engine.pde;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.montecell.execution.Job;
import org.montecell.finance.model.Diffusion;
import org.montecell.finance.path.BarrierLevel;
import org.montecell.math.kernel.VectorOps;
import org.montecell.math.kernel.Workspace;

/** Values a claim on one grid, from its expiry back to today. Values are kept in today's money, as far as the discount is known. */
final class BackwardSweep implements TrBdf2.Conditions {
    /** The nodes of the polynomial that gives today's value. Beside an exercise boundary, fewer are steadier. */
    private static final int WINDOW = 6;

    private static final int WINDOW_AT_BOUNDARY = 4;

    private final Claim claim;
    private final Diffusion diffusion;
    private final double[] nodes;
    private final Workspace workspace;
    private final Smoothing smoothing;
    private final TrBdf2.Span span;
    private final double[] values;

    /** The node below today's state. */
    private final int home;

    BackwardSweep(Claim claim, Diffusion diffusion, double[] nodes) {
        this.claim = claim;
        this.diffusion = diffusion;
        this.nodes = nodes;
        workspace = new Workspace(nodes.length);
        smoothing = new Smoothing(nodes, workspace);
        values = new double[nodes.length];
        int[] alive = IntStream.range(0, nodes.length)
                .filter(i -> alwaysWatched().allMatch(barrier -> barrier.clearance(nodes[i]) >= 0))
                .toArray();
        int first = alive[0];
        int last = alive[alive.length - 1];
        span = new TrBdf2.Span(first, last, isBarrier(first), isBarrier(last));
        home = Math.max(
                first,
                (int) Arrays.stream(nodes, 0, last)
                                .filter(node -> node <= diffusion.start())
                                .count()
                        - 1);
    }

    private Stream<BarrierLevel> alwaysWatched() {
        return claim.barriers().stream().filter(barrier -> barrier.dates().isEmpty());
    }

    private boolean isBarrier(int node) {
        return alwaysWatched().anyMatch(barrier -> barrier.level() == nodes[node]);
    }

    @Override
    public double rebate(double time) {
        return claim.rebate() * diffusion.discount(time);
    }

    @Override
    public Optional<double[]> floor(double time) {
        return claim.isAmerican()
                ? Optional.of(
                        discounted(claim.exercises().get(0).at(time, diffusion).values(nodes, workspace), time))
                : Optional.empty();
    }

    private double[] discounted(double[] amounts, double time) {
        VectorOps.affine(0, diffusion.discount(time), amounts, amounts);
        return amounts;
    }

    /** The times start today, and include every date of the claim. */
    GridValue run(double[] times, Job job) {
        Map<Double, List<Amount>> payments = claim.payments().stream().collect(Collectors.groupingBy(Amount::time));
        Map<Double, List<Amount>> exercises = claim.exercises().stream().collect(Collectors.groupingBy(Amount::time));
        double exercised = 0;
        TrBdf2 stepper = new TrBdf2(nodes, span);
        floor(claim.expiry()).filter(any -> claim.expiry() > 0).ifPresent(paid -> smoothing.exercise(values, paid));
        for (int step = times.length - 1; step > 0; step--) {
            job.checkpoint();
            double time = times[step];
            for (Amount payment : payments.getOrDefault(time, List.of())) {
                VectorOps.add(values, discounted(smoothing.averaged(payment.under(diffusion)), time));
            }
            for (Amount paid : exercises.getOrDefault(time, List.of())) {
                smoothing.exercise(values, discounted(paid.under(diffusion).values(nodes, workspace), time));
            }
            for (BarrierLevel barrier : claim.barriers()) {
                if (barrier.dates().isPresent() && barrier.dates().get().contains(time)) {
                    smoothing.knockOut(values, barrier, rebate(time));
                }
            }
            values[span.first()] = span.barrierBelow() ? rebate(time) : values[span.first()];
            values[span.last()] = span.barrierAbove() ? rebate(time) : values[span.last()];
            exercised += stepper.step(values, times[step - 1], time, diffusion, this);
        }
        GridValue today =
                claim.isAmerican() && times.length > 1 ? besideExercise() : read(span.first(), span.last(), WINDOW);
        for (Amount paid : exercises.getOrDefault(0.0, List.of())) {
            GridValue now = now(paid);
            today = now.value() > today.value() ? now.decided(true, today.gammaAcross()) : today;
        }
        int reach = nodes.length / 5;
        double nearby = Arrays.stream(values, Math.max(span.first(), home - reach), Math.min(span.last(), home + reach))
                .map(Math::abs)
                .max()
                .orElse(0);
        return payments.getOrDefault(0.0, List.of()).stream()
                .map(this::now)
                .reduce(today.onGrid(nodes[home + 1] - nodes[home], nearby, exercised / times.length), GridValue::plus);
    }

    /** From the nodes nearest to today's state, among those of a range. */
    private GridValue read(int first, int last, int window) {
        int from = Math.max(first, Math.min(home + 1 - window / 2, last + 1 - window));
        return GridValue.interpolated(nodes, values, from, Math.min(last, from + window - 1), diffusion.start());
    }

    /** An amount that is paid today needs no grid. */
    private GridValue now(Amount amount) {
        double start = diffusion.start();
        double step = (nodes[home + 1] - nodes[home]) / 16;
        double[] states = {start, start + step, start - step};
        return GridValue.interpolated(states, amount.under(diffusion).values(states, new Workspace(3)), 0, 2, start);
    }

    /** Gamma jumps at the exercise boundary, so no polynomial may reach across it. */
    private GridValue besideExercise() {
        double[] paid = floor(0).orElseThrow();
        IntPredicate waits = i -> i >= 0 && i < nodes.length && (values[i] > paid[i] || paid[i] <= 0);
        OptionalInt nearest =
                IntStream.of(home, home + 1, home - 1, home + 2).filter(waits).findFirst();
        GridValue now = now(claim.exercises().get(0));
        if (nearest.isEmpty()) {
            return now.decided(true, 0);
        }
        int first = nearest.getAsInt();
        int last = first;
        while (waits.test(first - 1) && first > home - WINDOW) {
            first--;
        }
        while (waits.test(last + 1) && last < home + WINDOW) {
            last++;
        }
        boolean clear = first <= home - WINDOW / 2 && last > home + WINDOW / 2;
        GridValue waiting = read(first, last, clear ? WINDOW : WINDOW_AT_BOUNDARY);
        if (first < home && last > home + 1) {
            return waiting;
        }
        // Past the boundary, the polynomial turns away from the intrinsic value again.
        boolean past = (waiting.delta() - now.delta()) * (first >= home ? 1 : -1) <= 0;
        return (past ? now : waiting).decided(past, Math.abs(waiting.gamma()));
    }
}
