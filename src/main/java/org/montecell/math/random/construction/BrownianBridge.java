package org.montecell.math.random.construction;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Queue;

/**
 * The Brownian bridge (Jäckel, section 10.8.3), written for standardised increments.
 *
 * <p>If Z is the standardised increment over [a, b] and N a fresh draw, those over [a, m] and [m, b] are c·Z + s·N and
 * s·Z - c·N, with c² = (m - a)/(b - a) and s² = 1 - c². So each new point costs one reflection of two arrays in place.
 * An interval's increment is kept in the array of its first step.
 */
final class BrownianBridge implements PathConstruction {
    /** The steps from {@code first} up to, but not including, {@code end}. */
    private record Interval(int first, int end) {}

    /** The interval that starts at step {@code first} is cut before step {@code middle}. */
    private record Split(int first, int middle, double cosine, double sine) {}

    /** By rank: the widest interval first. */
    private final List<Split> splits = new ArrayList<>();

    /** The same, with each interval finished before the next. A split still follows its parent, whose arrays are in the cache. */
    private final List<Split> depthFirst;

    BrownianBridge(double[] times) {
        Queue<Interval> intervals = new ArrayDeque<>(List.of(new Interval(0, times.length)));
        while (!intervals.isEmpty()) {
            Interval interval = intervals.remove();
            int first = interval.first();
            int end = interval.end();
            if (end - first > 1) {
                int middle = (first + end) / 2;
                double from = first == 0 ? 0 : times[first - 1];
                double cut = times[middle - 1];
                double to = times[end - 1];
                splits.add(new Split(
                        first, middle, Math.sqrt((cut - from) / (to - from)), Math.sqrt((to - cut) / (to - from))));
                intervals.add(new Interval(first, middle));
                intervals.add(new Interval(middle, end));
            }
        }
        depthFirst =
                splits.stream().sorted(Comparator.comparingInt(Split::first)).toList();
    }

    @Override
    public int stepOf(int rank) {
        return rank == 0 ? 0 : splits.get(rank - 1).middle();
    }

    @Override
    public void transform(double[][] steps) {
        for (Split split : depthFirst) {
            reflect(steps[split.first()], steps[split.middle()], split.cosine(), split.sine());
        }
    }

    private static void reflect(double[] whole, double[] fresh, double cosine, double sine) {
        for (int i = 0; i < whole.length; i++) {
            double z = whole[i];
            double n = fresh[i];
            whole[i] = cosine * z + sine * n;
            fresh[i] = sine * z - cosine * n;
        }
    }
}
