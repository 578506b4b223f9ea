package org.montecell.math.random.quasi;

import org.montecell.math.random.points.PointSequence;
import org.montecell.math.random.points.PointStream;

/** A sequence in which any coordinate of any point has a formula. */
interface Coordinates extends PointSequence {
    double coordinate(long point, int dimension);

    @Override
    default PointStream open(int lanes) {
        return new PointStream() {
            private long firstPoint;
            private int dimension;

            @Override
            public void startBundle(long bundle) {
                firstPoint = bundle * lanes;
                dimension = 0;
            }

            @Override
            public void nextCoordinate(double[] uniforms) {
                for (int i = 0; i < lanes; i++) {
                    uniforms[i] = coordinate(firstPoint + i, dimension);
                }
                dimension++;
            }
        };
    }
}
