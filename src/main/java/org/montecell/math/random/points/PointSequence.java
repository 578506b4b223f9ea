package org.montecell.math.random.points;

/** An immutable sequence of points, in which any bundle can be reached directly. */
public interface PointSequence {
    /** A new reader of the sequence, for bundles of {@code lanes} points, a power of two. */
    PointStream open(int lanes);
}
