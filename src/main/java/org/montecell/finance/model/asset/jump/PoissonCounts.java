package org.montecell.finance.model.asset.jump;

import org.montecell.math.check.Decimals;
import org.montecell.math.check.InvalidInputException;
import org.montecell.math.numerics.Normal;

/** Turns normal draws into Poisson counts, by inversion. */
final class PoissonCounts {
    /** Steps are kept short enough to expect no more jumps than this, so that counts stay below {@link #MOST}. */
    static final double MOST_EXPECTED = 4;

    static final int MOST = 48;

    /** The count exceeds k where the draw exceeds threshold k. */
    private final double[] thresholds = new double[MOST + 1];

    PoissonCounts(double mean) {
        if (mean > 2 * MOST_EXPECTED) {
            throw new InvalidInputException(
                    "a step expects " + Decimals.rounded(mean, 3) + " jumps, but the limit is 8. Raise steps_per_year");
        }
        double[] probabilities = new double[MOST + 1];
        probabilities[0] = StrictMath.exp(-mean);
        for (int count = 1; count <= MOST; count++) {
            probabilities[count] = probabilities[count - 1] * mean / count;
        }
        double above = 0;
        for (int count = MOST; count >= 0; count--) {
            thresholds[count] = above > 0 ? -Normal.inverse(above) : Double.POSITIVE_INFINITY;
            above += probabilities[count];
        }
    }

    int count(double normal) {
        int count = 0;
        while (normal > thresholds[count]) {
            count++;
        }
        return count;
    }
}
