package org.montecell.finance.market.libor;

import java.util.Optional;
import org.montecell.math.check.Require;
import org.montecell.math.correlation.CorrelationMatrix;

/**
 * The correlation of two forward rates: the matrix's entry if there is one, and otherwise common·exp(-beta·gap), for the
 * gap in years between their resets.
 */
public record ForwardCorrelation(Optional<CorrelationMatrix> matrix, double common, double beta) {
    public ForwardCorrelation {
        Require.that(
                Require.nonNegative("one correlation for every pair", common) <= 1,
                "correlation",
                common,
                "lie between -1 and 1");
        Require.nonNegative("beta", beta);
    }

    double between(int forward, int other, ForwardPeriods periods) {
        return matrix.isPresent()
                ? matrix.get().get(forward, other)
                : common * StrictMath.exp(-beta * Math.abs(periods.time(forward) - periods.time(other)));
    }

    /** How many forwards it covers. */
    public int order() {
        return matrix.map(CorrelationMatrix::order).orElse(Integer.MAX_VALUE);
    }
}
