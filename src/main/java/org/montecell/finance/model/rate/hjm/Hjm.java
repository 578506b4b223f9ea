package org.montecell.finance.model.rate.hjm;

import java.util.List;
import java.util.stream.DoubleStream;
import org.montecell.finance.market.RateCurve;
import org.montecell.finance.model.Discretisation;
import org.montecell.finance.model.Horizon;
import org.montecell.finance.model.PathSimulator;
import org.montecell.finance.model.RiskFactor;
import org.montecell.finance.model.Smoothness;
import org.montecell.finance.model.rate.LognormalBonds;
import org.montecell.finance.model.rate.RateModel;
import org.montecell.finance.path.Observable;
import org.montecell.math.check.Require;
import org.montecell.math.numerics.Quadrature;

/**
 * The whole forward curve, driven by independent factors (Heath, Jarrow and Morton 1992; Glasserman, section 3.6).
 *
 * @param isProportional whether each volatility is multiplied by the forward rate, held between 0 and 100%
 */
public record Hjm(RateCurve curve, List<Loading> loadings, boolean isProportional) implements LognormalBonds {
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
        return new HjmSimulator(this, observables, asked);
    }

    @Override
    public double discount(double time) {
        return curve.discount(time);
    }

    @Override
    public double rateDeviation(double time) {
        return largestVol() * Math.sqrt(time) * (isProportional ? Math.max(0, curve.forwardRate(time)) : 1);
    }

    @Override
    public boolean hasLognormalBonds() {
        return !isProportional;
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
    public List<RiskFactor> riskFactors(Horizon horizon) {
        return RateModel.fittedFactors(
                this, horizon, curve, moved -> new Hjm(moved, loadings, isProportional), largestVol(), h -> {
                    Require.nonNegative("vol", largestVol() + h);
                    return new Hjm(
                            curve,
                            loadings.stream().map(loading -> loading.shifted(h)).toList(),
                            isProportional);
                });
    }

    private double largestVol() {
        return loadings.stream().mapToDouble(Loading::largest).max().orElse(0);
    }

    @Override
    public Smoothness smoothness(String greek) {
        return Smoothness.SMOOTH;
    }

    @Override
    public DoubleStream breaks() {
        return curve.breaks();
    }
}
