package org.montecell.finance.market;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** A level that is constant up to and including each of its times. The last one holds for ever after. */
public record StepCurve(Schedule ends, List<Double> levels) {
    /** A stretch of time over which the level is constant. */
    public record Piece(double from, double to, double level) {}

    public StepCurve {
        levels = List.copyOf(levels);
    }

    /** The times at which the level changes. */
    public DoubleStream changes() {
        return Arrays.stream(ends.toArray()).limit(levels.size() - 1L);
    }

    /** The level just after a time. */
    public double after(double time) {
        return levels.get(Math.min(levels.size() - 1, ends.countUpTo(time)));
    }

    /** The pieces that make up an interval, in order. */
    public List<Piece> pieces(double from, double to) {
        double[] cuts = DoubleStream.concat(
                        DoubleStream.of(from, to), changes().filter(time -> time > from && time < to))
                .sorted()
                .toArray();
        return IntStream.range(1, cuts.length)
                .mapToObj(i -> new Piece(cuts[i - 1], cuts[i], after(cuts[i - 1])))
                .toList();
    }

    /** With an amount added to one level, or else to all. */
    public StepCurve shifted(OptionalInt level, double amount) {
        return new StepCurve(ends, Pillars.shifted(levels, level, amount));
    }
}
