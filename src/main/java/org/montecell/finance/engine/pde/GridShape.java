package org.montecell.finance.engine.pde;

import java.util.Arrays;
import java.util.List;
import org.montecell.finance.model.Diffusion;
import org.montecell.finance.model.Horizon;
import org.montecell.math.check.InvalidInputException;
import org.montecell.math.kernel.Workspace;
import org.montecell.math.numerics.Normal;

/** What a product asks of a grid beyond the usual. */
final class GridShape {
    /** A drift counts as strong once it covers so many standard deviations by expiry. */
    private static final double STRONG_DRIFT = 2;

    /** A boundary within so many layers of the start is felt there. */
    private static final double NEAR = 8;

    private static final double FURTHEST = 31;
    private static final double NEGLIGIBLE = 1e-10;

    private GridShape() {}

    /**
     * Where the drift is strong, a value changes within variance/drift of a barrier or an exercise boundary, which stays
     * at one price. This is that width if such a boundary may be near, and otherwise infinite.
     */
    static double boundaryLayer(Diffusion prices, List<Claim> claims) {
        double start = prices.start();
        double expiry = claims.get(0).expiry();
        Diffusion.Coefficients at = new Diffusion.Coefficients(new double[1], new double[1], new double[1]);
        prices.coefficients(0, Math.max(expiry, 1e-9), new double[] {start}, at);
        double drift = Math.abs(at.drift()[0]);
        double layer = at.variance()[0] / drift;
        if (!(drift * expiry > STRONG_DRIFT * Math.sqrt(at.variance()[0] * expiry) && layer > 0)) {
            return Double.POSITIVE_INFINITY;
        }
        double[] around = {start - NEAR * layer, start + NEAR * layer};
        boolean near = claims.stream()
                .anyMatch(claim -> claim.isAmerican()
                        ? Arrays.stream(claim.exercises().get(0).under(prices).values(around, new Workspace(2)))
                                .anyMatch(paid -> paid > 0)
                        : claim.barriers().stream()
                                .anyMatch(barrier ->
                                        barrier.dates().isEmpty() && barrier.clearance(start) < NEAR * layer));
        return near ? layer : Double.POSITIVE_INFINITY;
    }

    /** So many standard deviations that, for all the payments' growth, what lies beyond them does not count. */
    static double reach(Diffusion diffusion, Horizon horizon, List<Claim> claims) {
        double most = 0;
        for (double reach = 1; reach <= FURTHEST; reach++) {
            double[] states = {diffusion.extreme(horizon, -reach), diffusion.extreme(horizon, reach)};
            double weighted = Normal.density(reach)
                    * claims.stream()
                            .flatMap(Claim::amounts)
                            .flatMapToDouble(amount ->
                                    Arrays.stream(amount.under(diffusion).values(states, new Workspace(2))))
                            .map(Math::abs)
                            .max()
                            .orElse(0);
            most = Math.max(most, weighted);
            if (reach >= StateGrid.REACH && weighted <= NEGLIGIBLE * most && Double.isFinite(most)) {
                return reach;
            }
        }
        throw new InvalidInputException(
                "method is pde, but the payoff grows too quickly for a grid, or is undefined at some prices");
    }
}
