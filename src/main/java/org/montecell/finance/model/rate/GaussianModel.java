package org.montecell.finance.model.rate;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import org.montecell.finance.analytic.CashFlowOption;
import org.montecell.finance.analytic.LognormalBonds;
import org.montecell.finance.model.Diffusion;
import org.montecell.finance.model.Discretisation;
import org.montecell.finance.model.PathSimulator;
import org.montecell.finance.model.RiskFactor;
import org.montecell.finance.model.Smoothness;
import org.montecell.finance.path.Observable;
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
        return Math.max(0, GaussianFactors.form(factors().covariance(expiry), loadings, loadings));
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
                        time -> known.computeIfAbsent(time, this::discount),
                        this::forwardRate,
                        factors().speeds().get(0),
                        factors().largestVol()))
                : Optional.empty();
    }
}
