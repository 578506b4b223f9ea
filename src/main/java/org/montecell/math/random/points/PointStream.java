package org.montecell.math.random.points;

/**
 * Points in the open unit cube, served a bundle at a time and a coordinate at a time. Lane i of bundle b holds point
 * b·lanes + i, whatever the number of lanes. For one thread at a time.
 */
public interface PointStream {
    /** Moves to the first coordinate of a bundle. Bundles may come in any order. */
    void startBundle(long bundle);

    /** Writes the next coordinate of each of the bundle's points. */
    void nextCoordinate(double[] uniforms);
}
