package org.montecell.finance.model.rate.hjm;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleSupplier;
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
import org.montecell.math.check.Require;
import org.montecell.math.numerics.Quadrature;

/**
 * The whole forward curve: df(t, T) = μ(t, T)·dt + Σ σ(k, T - t)·dW(k), with independent W, and the drift μ that rules out
 * arbitrage (Heath, Jarrow and Morton 1992; Glasserman, section 3.6).
 *
 * @param curve today's zero rates, which give f(0, T)
 * @param loadings σ for each factor
 * @param isProportional whether each σ is multiplied by the forward rate, held between 0 and 100%
 */
public record Hjm(RateCurve curve, List<Loading> loadings, boolean isProportional)
        implements FittedRateModel, LognormalBonds {
    public Hjm {
        loadings = List.copyOf(loadings);
        Require.that(
                !loadings.isEmpty() && loadings.size() <= 20,
                "the number of factors",
                loadings.size(),
                "be from 1 to the limit of 20");
    }

    @Override
    public PathSimulator simulator(List<Observable> observables, Discretisation asked) {
        return new HjmSimulator(curve, loadings, isProportional, observables, asked);
    }

    @Override
    public Hjm with(RateCurve newCurve) {
        return new Hjm(newCurve, loadings, isProportional);
    }

    @Override
    public double rateDeviation(double time) {
        return largestVol() * Math.sqrt(time) * (isProportional ? Math.max(0, curve.forwardRate(time)) : 1);
    }

    @Override
    public Optional<DoubleSupplier> bondOption(CashFlowOption option) {
        return isProportional ? Optional.empty() : option.formula(this);
    }

    @Override
    public boolean hasOneState() {
        return loadings.size() == 1 && loadings.get(0) instanceof Loading.Exponential;
    }

    @Override
    public double bondVariance(double expiry, double maturity) {
        return new Quadrature(
                        wait -> loadings.stream()
                                .mapToDouble(
                                        loading -> loading.integral(maturity - expiry + wait) - loading.integral(wait))
                                .map(vol -> vol * vol)
                                .reduce(0, Double::sum),
                        1e-17)
                .over(0, expiry, 4);
    }

    @Override
    public Shift<Model> volatilityShift() {
        return RateModel.vega(largestVol(), h -> {
            Require.nonNegative("vol", largestVol() + h);
            return new Hjm(
                    curve, loadings.stream().map(loading -> loading.shifted(h)).toList(), isProportional);
        });
    }

    @Override
    public List<Parameter<Model>> ownParameters() {
        return Loading.parameters(loadings).stream()
                .map(each -> each.<Model>within(moved -> new Hjm(curve, moved, isProportional)))
                .toList();
    }

    private double largestVol() {
        return loadings.stream().mapToDouble(Loading::largest).max().orElse(0);
    }

    @Override
    public Smoothness smoothness(RiskFactor factor) {
        return Smoothness.SMOOTH;
    }
}
