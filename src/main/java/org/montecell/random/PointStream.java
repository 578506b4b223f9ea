package org.montecell.random;

/**
 * Points in the open unit cube, served a block at a time and a coordinate at a time. Lane i of block b holds point
 * b·lanes + i, whatever the number of lanes. For one thread at a time.
 */
public interface PointStream {
    /** Moves to the first coordinate of a block. Blocks may come in any order. */
    void startBlock(long block);

    /** Writes the next coordinate of each of the block's points. */
    void nextCoordinate(double[] uniforms);
}
