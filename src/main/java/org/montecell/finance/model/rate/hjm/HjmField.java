package org.montecell.finance.model.rate.hjm;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.DoubleSupplier;
import java.util.function.IntFunction;
import org.montecell.finance.analytic.CashFlowOption;
import org.montecell.finance.analytic.LognormalBonds;
import org.montecell.finance.market.RateCurve;
import org.montecell.finance.model.Discretisation;
import org.montecell.finance.model.Model;
import org.montecell.finance.model.Parameter;
import org.montecell.finance.model.PathSimulator;
import org.montecell.finance.model.RiskFactor;
import org.montecell.finance.model.Shift;
import org.montecell.finance.model.Smoothness;
import org.montecell.finance.model.rate.FittedRateModel;
import org.montecell.finance.model.rate.RateModel;
import org.montecell.finance.path.Observable;
import org.montecell.math.check.InvalidInputException;
import org.montecell.math.check.Require;

/**
 * A random field of forward rates: df(t, T) = μ(t, T)·dt + dB(t, T), where B is a Brownian motion in t for each T, and μ
 * rules out arbitrage. It has infinitely many factors, cut off at some number of Fourier modes (after Häppölä).
 *
 * @param curve today's zero rates, which give f(0, T)
 * @param covariance that of B between maturities
 * @param modes empty for enough to keep the variance of the shortest bond within 0.01%
 */
public record HjmField(RateCurve curve, FieldCovariance covariance, OptionalInt modes)
        implements FittedRateModel, LognormalBonds {
    public HjmField {
        modes.ifPresent(count -> Require.that(
                count >= 0 && count <= FieldCovariance.MAX_MODES,
                "modes",
                count,
                "be from 0 to " + FieldCovariance.MAX_MODES));
    }

    @Override
    public PathSimulator simulator(List<Observable> observables, Discretisation asked) {
        return new FieldSimulation(curve, covariance, modes, observables, asked).simulator();
    }

    @Override
    public Optional<IntFunction<Model>> byModes() {
        if (modes.isPresent()) {
            throw new InvalidInputException("modes is given, but the levels choose it");
        }
        return Optional.of(count -> new HjmField(curve, covariance, OptionalInt.of(count)));
    }

    @Override
    public double rateDeviation(double time) {
        return covariance.vol() * Math.sqrt(time);
    }

    @Override
    public boolean hasOneState() {
        return covariance.decay() == 0;
    }

    /** Of the whole field, however few modes are simulated. */
    @Override
    public double bondVariance(double expiry, double maturity) {
        return covariance.vol() * covariance.vol() * expiry * covariance.doubleIntegral(maturity - expiry);
    }

    @Override
    public Optional<DoubleSupplier> bondOption(CashFlowOption option) {
        return option.formula(this);
    }

    @Override
    public HjmField with(RateCurve newCurve) {
        return new HjmField(newCurve, covariance, modes);
    }

    private Model with(double vol, double decay) {
        return new HjmField(curve, new FieldCovariance(vol, decay), modes);
    }

    @Override
    public Shift<Model> volatilityShift() {
        return RateModel.vega(covariance.vol(), h -> with(covariance.vol() + h, covariance.decay()));
    }

    @Override
    public List<Parameter<Model>> ownParameters() {
        return List.of(
                Parameter.of("vol", covariance.vol(), vol -> with(vol, covariance.decay())),
                Parameter.of("decay", covariance.decay(), decay -> with(covariance.vol(), decay)));
    }

    @Override
    public Smoothness smoothness(RiskFactor factor) {
        return Smoothness.SMOOTH;
    }
}
