package org.montecell.math.random.pseudo;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.montecell.execution.Job;
import org.montecell.math.check.Decimals;
import org.montecell.math.check.InvalidInputException;
import org.montecell.math.random.points.PointSequence;
import org.montecell.math.random.points.PointStream;

/**
 * Points cut from one stream: in d dimensions, point p is numbers p·d to p·d + d - 1.
 *
 * <p>Readers share bookmarks, which are copies of the generator where readers lately started. A new reader skips from the
 * nearest one before its bundle. A simulation reads its bundles nearly in order, so even a generator that cannot jump makes
 * each number only twice. Bookmarks change the time taken, and never a number.
 */
public final class SerialSequence implements PointSequence {
    private static final int MAX_BOOKMARKS = 256;
    private static final long SKIP_BETWEEN_CHECKPOINTS = 1 << 20;

    private final Source origin;
    private final int dimensions;
    private final TreeMap<Long, Source> bookmarks = new TreeMap<>();
    private final Deque<Long> oldestFirst = new ArrayDeque<>();

    /** Refuses if so many points would use a number twice. */
    public SerialSequence(Source origin, int dimensions, long points) {
        if ((double) points * dimensions > (double) origin.length()) {
            throw new InvalidInputException(Decimals.grouped(points) + " points of " + Decimals.grouped(dimensions)
                    + " dimensions are needed, but the limit for this generator is " + Decimals.grouped(origin.length())
                    + " numbers. Use generator=xoshiro");
        }
        this.origin = origin;
        this.dimensions = dimensions;
    }

    /** Consecutive points, row after row. Unlike a bundle, it can be stopped during a long skip. */
    public double[] table(long firstPoint, int rows, Job job) {
        Source source = origin.copy();
        for (long rest = firstPoint * dimensions; rest > 0; ) {
            job.checkpoint();
            long count = source.jumps() ? rest : Math.min(rest, SKIP_BETWEEN_CHECKPOINTS);
            source.skip(count);
            rest -= count;
        }
        double[] table = new double[Math.multiplyExact(rows, dimensions)];
        Arrays.setAll(table, unused -> source.next());
        return table;
    }

    @Override
    public PointStream open(int lanes) {
        double[] numbers = new double[Math.multiplyExact(lanes, dimensions)];
        return new PointStream() {
            private Source source = origin;
            private long nextBlock = -1;
            private int dimension;

            @Override
            public void startBundle(long bundle) {
                if (bundle != nextBlock) {
                    source = sourceAt(bundle * numbers.length);
                }
                for (int i = 0; i < numbers.length; i++) {
                    numbers[i] = source.next();
                }
                nextBlock = bundle + 1;
                dimension = 0;
            }

            @Override
            public void nextCoordinate(double[] uniforms) {
                for (int i = 0; i < lanes; i++) {
                    uniforms[i] = numbers[i * dimensions + dimension];
                }
                dimension++;
            }
        };
    }

    private synchronized Source sourceAt(long position) {
        Map.Entry<Long, Source> nearest =
                Objects.requireNonNullElse(bookmarks.floorEntry(position), Map.entry(0L, origin));
        Source source = nearest.getValue().copy();
        source.skip(position - nearest.getKey());
        if (bookmarks.put(position, source.copy()) == null) {
            oldestFirst.addLast(position);
        }
        if (oldestFirst.size() > MAX_BOOKMARKS) {
            bookmarks.remove(oldestFirst.removeFirst());
        }
        return source;
    }
}
