package org.montecell.math.random.points;

/**
 * A random number or vector, as a function of a fixed number of uniforms. Nothing is ever rejected, so low-discrepancy
 * points keep their evenness, and any draw can be rebuilt from its point. Immutable.
 */
public interface Variate {
    /** How many uniforms a draw takes. */
    int uniforms();

    /** How many numbers a draw gives. */
    int values();

    /** The draw that these uniforms, strictly between 0 and 1, stand for. */
    double[] from(double[] uniforms);
}
