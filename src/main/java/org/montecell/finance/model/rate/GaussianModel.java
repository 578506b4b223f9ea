package org.montecell.finance.model.rate;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import org.montecell.finance.analytic.CashFlowOption;
import org.montecell.finance.analytic.GrowthLaw;
import org.montecell.finance.analytic.LognormalBonds;
import org.montecell.finance.market.AccrualPeriod;
import org.montecell.finance.market.Schedule;
import org.montecell.finance.model.Diffusion;
import org.montecell.finance.model.Discretisation;
import org.montecell.finance.model.PathSimulator;
import org.montecell.finance.model.RiskFactor;
import org.montecell.finance.model.Smoothness;
import org.montecell.finance.path.Observable;
import org.montecell.math.kernel.VectorOps;
import org.montecell.math.linear.LeastSquares;
import org.montecell.math.numerics.Decay;

/** A short rate that is a sum of Gaussian factors and a function of time. Today's bond prices fix that function. */
public interface GaussianModel extends RateModel, LognormalBonds {
    GaussianFactors factors();

    /** The instantaneous forward rate today for {@code time}. */
    double forwardRate(double time);

    @Override
    default PathSimulator simulator(List<Observable> observables, Discretisation asked) {
        return new GaussianSimulation(factors(), this, this::forwardRate, observables, asked).simulator();
    }

    @Override
    default double rateDeviation(double time) {
        return factors().largestVol()
                * Math.sqrt(Decay.integral(2 * Collections.min(factors().speeds()), time));
    }

    @Override
    default boolean hasOneState() {
        return factors().count() == 1;
    }

    @Override
    default double bondVariance(double expiry, double maturity) {
        double[] loadings = factors().bondLoadings(maturity - expiry);
        return Math.max(0, GaussianFactors.form(factors().stateCovariance(0, expiry), loadings, loadings));
    }

    @Override
    default Optional<double[][]> twoFactorLoadings(double expiry, Schedule maturities) {
        if (factors().count() != 2) {
            return Optional.empty();
        }
        double[][] root = LeastSquares.lowerRoot(factors().stateCovariance(0, expiry), 2);
        return Optional.of(Arrays.stream(maturities.toArray())
                .mapToObj(maturity -> factors().bondLoadings(maturity - expiry))
                .map(bond -> new double[] {bond[0] * root[0][0] + bond[1] * root[1][0], bond[1] * root[1][1]})
                .toArray(double[][]::new));
    }

    /** Up to the period's start, the growth is a ratio of bonds. After that, its logarithm is the integral of the short rate. */
    @Override
    default Optional<GrowthLaw> growthLaw(double from, double to, AccrualPeriod period) {
        double seen = Math.min(to, period.start());
        double[] loadings = factors().bondLoadings(period.end() - seen);
        VectorOps.addScaled(loadings, -1, factors().bondLoadings(period.start() - seen));
        int n = factors().count();
        double within = to > seen ? factors().covariance(seen, to)[n][n] : 0;
        return Optional.of(new GrowthLaw(
                Math.max(0, GaussianFactors.form(factors().stateCovariance(from, seen), loadings, loadings) + within),
                0));
    }

    @Override
    default Smoothness smoothness(RiskFactor factor) {
        return Smoothness.SMOOTH;
    }

    @Override
    default Optional<DoubleSupplier> bondOption(CashFlowOption option) {
        return option.formula(this);
    }

    @Override
    default Optional<Diffusion> diffusion(Diffusion.Frame frame) {
        // A date's discount factor is asked for many times, and may take a quadrature.
        Map<Double, Double> known = new HashMap<>();
        return hasOneState()
                ? Optional.of(new GaussianDiffusion(
                        time -> known.computeIfAbsent(time, this::discount), this::forwardRate, factors()))
                : Optional.empty();
    }
}
