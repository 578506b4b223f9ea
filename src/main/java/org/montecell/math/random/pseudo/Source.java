package org.montecell.math.random.pseudo;

/** A generator's position in its one published stream of numbers. Mutable, and for one thread at a time. */
public interface Source {
    /** The next number, strictly between 0 and 1. */
    double next();

    Source copy();

    /** Passes over so many numbers. Unless the generator {@link #jumps}, that means making them. */
    default void skip(long count) {
        for (long i = 0; i < count; i++) {
            next();
        }
    }

    /** Whether a long skip is as quick as a short one. */
    default boolean jumps() {
        return false;
    }

    /** How many numbers may be used before the stream repeats, or its position overflows. */
    default long length() {
        return 1L << 60;
    }
}
