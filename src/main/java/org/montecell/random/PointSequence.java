package org.montecell.random;

/** An immutable sequence of points, in which any block can be reached directly. */
public interface PointSequence {
    /** A new reader of the sequence, for blocks of {@code lanes} points, a power of two. */
    PointStream open(int lanes);
}
