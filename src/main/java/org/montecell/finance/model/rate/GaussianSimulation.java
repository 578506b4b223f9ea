package org.montecell.finance.model.rate;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.montecell.finance.market.DiscountCurve;
import org.montecell.finance.model.Discretisation;
import org.montecell.finance.model.Outputs;
import org.montecell.finance.model.PathSimulator;
import org.montecell.finance.model.Scheme;
import org.montecell.finance.model.TimeGrid;
import org.montecell.finance.path.Observable;
import org.montecell.math.kernel.VectorOps;
import org.montecell.math.linear.LeastSquares;

/**
 * Exact steps for a Gaussian model (Glasserman, section 3.3.2). Under the risk-neutral measure the factors and the
 * integral of their sum are drawn jointly. Under the forward measure, that of the bond maturing on the last date, the
 * factors alone are drawn, about their means. Each price is the lognormal whose deflated mean is today's price.
 */
final class GaussianSimulation {
    private final DiscountCurve curve;
    private final DoubleUnaryOperator forwardRates;
    private final GaussianFactors factors;
    private final List<Observable> observables;
    private final TimeGrid grid;
    private final boolean forward;
    private final int states;
    private final Map<Double, double[][]> covariances = new HashMap<>();

    GaussianSimulation(
            GaussianFactors factors,
            DiscountCurve curve,
            DoubleUnaryOperator forwardRates,
            List<Observable> observables,
            Discretisation asked) {
        asked.schemeAmong(Scheme.EXACT);
        this.curve = curve;
        this.forwardRates = forwardRates;
        this.observables = observables;
        this.factors = factors;
        forward = asked.measure().usesBond();
        states = factors.count() + (forward ? 0 : 1);
        grid = asked.grid(TimeGrid.futureDates(observables.stream().mapToDouble(Observable::time)), 0, 0);
    }

    PathSimulator simulator() {
        int n = factors.count();
        List<double[][]> roots = IntStream.range(0, grid.size())
                .mapToObj(step -> LeastSquares.lowerRoot(
                        factors.ends().size() == 1
                                ? covariance(grid.length(step))
                                : factors.covariance(grid.time(step), grid.time(step + 1)),
                        states))
                .toList();
        List<double[]> reaches = IntStream.range(0, grid.size())
                .mapToObj(step -> factors.bondLoadings(grid.length(step)))
                .toList();
        AffineSimulator.Stepper stepper = (step, increments, x, workspace) -> {
            double[] reach = reaches.get(step);
            if (states > n) {
                VectorOps.addCombination(x[n], 1, reach, i -> x[i], 0, n);
            }
            for (int i = 0; i < states; i++) {
                if (i < n) {
                    VectorOps.affine(0, 1 - factors.speeds().get(i) * reach[i], x[i], x[i]);
                }
                VectorOps.addCombination(
                        x[i], 1, roots.get(step)[i], factor -> increments.normals(step, factor), 0, i + 1);
            }
        };
        return new AffineSimulator(
                grid,
                states,
                "exact",
                false,
                Collections.nCopies(states, 0.0),
                stepper,
                new Outputs<>("short-rate", grid, observables, this::writer));
    }

    private double[][] covariance(double time) {
        return covariances.computeIfAbsent(time, factors::covariance);
    }

    private Outputs.@Nullable Writer<AffineSimulator.State> writer(Observable observable) {
        double time = observable.time();
        double[][] covariance = covariance(time);
        double[] deflator = forward
                ? factors.bondLoadings(grid.steps().last() - time)
                : IntStream.range(0, states)
                        .mapToDouble(i -> i == states - 1 ? -1 : 0)
                        .toArray();
        if (observable instanceof Observable.Deflator) {
            return AffineSimulator.exponential(
                    curve.discount(time), -GaussianFactors.form(covariance, deflator, deflator) / 2, deflator);
        }
        if (observable instanceof Observable.ZeroBond bond) {
            double[] loadings = Arrays.stream(factors.bondLoadings(bond.maturity() - time))
                    .map(loading -> -loading)
                    .toArray();
            double convexity = GaussianFactors.form(covariance, loadings, loadings) / 2
                    + GaussianFactors.form(covariance, loadings, deflator);
            return AffineSimulator.exponential(
                    curve.discount(bond.maturity()) / curve.discount(time), -convexity, loadings);
        }
        double[] ones = factors.speeds().stream().mapToDouble(speed -> 1).toArray();
        return observable instanceof Observable.ShortRate
                ? AffineSimulator.affine(
                        forwardRates.applyAsDouble(time) - GaussianFactors.form(covariance, ones, deflator), ones)
                : null;
    }
}
