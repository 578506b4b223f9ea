package org.montecell.finance.engine.greeks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.montecell.finance.engine.sampling.Integrand;
import org.montecell.finance.engine.sampling.Valuation;
import org.montecell.finance.market.DiscountCurve;
import org.montecell.finance.market.Schedule;
import org.montecell.finance.model.Discretisation;
import org.montecell.finance.model.LognormalSteps;
import org.montecell.finance.model.Model;
import org.montecell.finance.model.RiskFactor;
import org.montecell.finance.path.GaussianIncrements;
import org.montecell.finance.path.Observable;
import org.montecell.finance.path.PathBundle;
import org.montecell.math.expression.Expression;
import org.montecell.math.kernel.VectorOps;
import org.montecell.math.kernel.Workspace;
import org.montecell.math.linear.Matrices;

/**
 * Every first-order Greek of a lognormal model from one backward sweep (Giles and Glasserman 2006).
 *
 * <p>The payoff's gradient comes from its graph. Going back through the steps then gives each path's derivative in every
 * coefficient: the log spots, each step's drifts and deviations, and the discount factors. A Greek is a short sum of
 * those, weighted by how its input moves the coefficients, which is found once by bumping the model.
 *
 * <p>With shocks W = B·Z and their adjoints U, the derivative in the correlation of i and j is the symmetric part of
 * U·(B⁻ᵀ·Z)ᵀ. There are n²/2 of those, so they are summed over each bundle, and not written for each path.
 */
final class Adjoint implements Integrand {
    private static final double STEP_FRACTION = 1e-3;

    /** A coefficient's weight in a Greek. */
    private record Part(int coefficient, double weight) {}

    private final Valuation valuation;
    private final LognormalSteps dynamics;
    private final int assets;
    private final int stepCount;
    private final List<List<Part>> greeks = new ArrayList<>();
    private final List<RiskFactor.Correlation> pairs = new ArrayList<>();
    private final double[][] inverseRootTransposed;

    /** The quantities are the value, the other derivatives in order, and then the correlations in order. */
    Adjoint(Scenario scenario, Discretisation pinned, List<Derivative> derivatives, double timeStep) {
        valuation = Valuation.of(scenario.model(), pinned, builder -> {
            Expression value = scenario.product().presentValue(builder);
            return Stream.concat(
                            Stream.of(value),
                            value
                                    .gradient(builder.observations().all().stream()
                                            .map(builder::observe)
                                            .toList())
                                    .stream())
                    .toList();
        });
        dynamics = valuation.simulator().lognormalSteps().orElseThrow();
        assets = dynamics.assets();
        stepCount = valuation.steps().size();
        double[] unbumped = coefficients(scenario.model(), valuation.observables(), pinned);
        for (Derivative derivative : derivatives) {
            if (derivative.input().factor() instanceof RiskFactor.Correlation pair) {
                pairs.add(pair);
            } else {
                greeks.add(parts(
                        scenario,
                        derivative,
                        pinned,
                        unbumped,
                        derivative.isInTime()
                                ? timeStep
                                : STEP_FRACTION * derivative.input().step()));
            }
        }
        inverseRootTransposed =
                pairs.isEmpty() ? new double[0][] : Matrices.transpose(Matrices.inverse(dynamics.root()));
    }

    /** Whether the model is lognormal and the product reads only prices and discount factors. */
    static boolean supports(Valuation valuation) {
        return LikelihoodRatio.hasDensity(valuation.simulator())
                && valuation.observables().stream()
                        .allMatch(observable -> observable instanceof Observable.Price
                                || observable instanceof Observable.LogPrice
                                || observable instanceof Observable.Deflator);
    }

    private List<Part> parts(
            Scenario scenario, Derivative derivative, Discretisation pinned, double[] unbumped, double step) {
        double[] slopes = new double[unbumped.length];
        for (Map.Entry<Integer, Double> node : Stencil.oneSided(1).weights(1).entrySet()) {
            if (node.getKey() == 0) {
                continue;
            }
            Scenario moved = scenario.shifted(derivative.input(), node.getKey() * step);
            List<Observable> observables = derivative.isInTime()
                    ? Valuation.observables(moved.model(), moved.product())
                    : valuation.observables();
            VectorOps.addScaledDifference(
                    slopes, node.getValue() / step, coefficients(moved.model(), observables, pinned), unbumped);
        }
        return IntStream.range(0, slopes.length)
                .filter(k -> slopes[k] != 0)
                .mapToObj(k -> new Part(k, slopes[k]))
                .toList();
    }

    /** For each asset, its log spot and each step's drift and deviation. Then, for each slot, its discount factor or 0. */
    private double[] coefficients(Model model, List<Observable> observables, Discretisation pinned) {
        LognormalSteps lognormal =
                model.simulator(observables, pinned).lognormalSteps().orElseThrow();
        DiscountCurve curve = model.discountCurve().orElseThrow();
        double[] all = new double[logSpot(assets) + observables.size()];
        for (int asset = 0; asset < assets; asset++) {
            all[logSpot(asset)] = StrictMath.log(lognormal.spot(asset));
            for (int step = 0; step < stepCount; step++) {
                all[logSpot(asset) + 1 + 2 * step] = lognormal.drift(asset, step);
                all[logSpot(asset) + 2 + 2 * step] = lognormal.deviation(asset, step);
            }
        }
        for (int slot = 0; slot < observables.size(); slot++) {
            all[logSpot(assets) + slot] =
                    observables.get(slot) instanceof Observable.Deflator deflator ? curve.discount(deflator.time()) : 0;
        }
        return all;
    }

    private int logSpot(int asset) {
        return asset * (1 + 2 * stepCount);
    }

    @Override
    public Schedule steps() {
        return valuation.steps();
    }

    @Override
    public int factors() {
        return valuation.factors();
    }

    @Override
    public int quantities() {
        return 1 + greeks.size();
    }

    @Override
    public int summedQuantities() {
        return pairs.size();
    }

    @Override
    public double passes() {
        return 3;
    }

    @Override
    public int arrays() {
        return valuation.arrays() + valuation.quantities() + logSpot(assets);
    }

    @Override
    public Evaluator newEvaluator(Workspace workspace) {
        return new Sweep(workspace);
    }

    /** One thread's buffers. */
    private final class Sweep implements Evaluator {
        private final PathBundle paths;
        private final double[][] outputs;

        /** The derivative in each coefficient. The drift of a step has that in the log price after it. */
        private final double[][] adjoints;

        private @Nullable GaussianIncrements latest;

        Sweep(Workspace workspace) {
            paths = valuation.newBundle(workspace);
            outputs = new double[valuation.quantities()][workspace.lanes()];
            adjoints = Stream.concat(
                            Arrays.stream(new double[logSpot(assets)][workspace.lanes()]),
                            Arrays.stream(outputs).skip(1))
                    .toArray(double[][]::new);
        }

        @Override
        public void evaluate(GaussianIncrements increments, double[][] out) {
            latest = increments;
            valuation.evaluate(increments, paths, outputs);
            VectorOps.copy(outputs[0], out[0]);
            IntStream.range(0, logSpot(assets)).forEach(coefficient -> Arrays.fill(adjoints[coefficient], 0));
            for (int slot = 0; slot < valuation.observables().size(); slot++) {
                Observable observable = valuation.observables().get(slot);
                int taken = steps().countUpTo(observable.time());
                if (observable instanceof Observable.Price price) {
                    VectorOps.addProduct(logPrice(price.asset(), taken), outputs[1 + slot], paths.get(slot));
                } else if (observable instanceof Observable.LogPrice price) {
                    VectorOps.add(logPrice(price.asset(), taken), outputs[1 + slot]);
                }
            }
            for (int asset = 0; asset < assets; asset++) {
                for (int step = stepCount - 1; step >= 0; step--) {
                    double[] deviation = adjoints[logSpot(asset) + 2 + 2 * step];
                    dynamics.addShock(asset, step, 1, increments, deviation);
                    VectorOps.product(deviation, logPrice(asset, step + 1), deviation);
                    VectorOps.add(logPrice(asset, step), logPrice(asset, step + 1));
                }
            }
            for (int greek = 0; greek < greeks.size(); greek++) {
                Arrays.fill(out[1 + greek], 0);
                for (Part part : greeks.get(greek)) {
                    VectorOps.addScaled(out[1 + greek], part.weight(), adjoints[part.coefficient()]);
                }
            }
        }

        /** The derivative in an asset's log price once so many steps have been taken. */
        private double[] logPrice(int asset, int taken) {
            return adjoints[logSpot(asset) + Math.max(0, 2 * taken - 1)];
        }

        @Override
        public void addSums(int lanes, double[] sums) {
            if (pairs.isEmpty()) {
                return;
            }
            double[][] products = new double[assets][assets];
            for (int step = 0; step < stepCount; step++) {
                int current = step;
                double[][] draws = IntStream.range(0, assets)
                        .mapToObj(factor -> Objects.requireNonNull(latest).normals(current, factor))
                        .toArray(double[][]::new);
                for (int asset = 0; asset < assets; asset++) {
                    VectorOps.addDots(
                            products[asset], dynamics.deviation(asset, step), logPrice(asset, step + 1), draws, lanes);
                }
            }
            for (int pair = 0; pair < sums.length; pair++) {
                int i = pairs.get(pair).first();
                int j = pairs.get(pair).second();
                sums[pair] += (VectorOps.dot(products[i], inverseRootTransposed[j])
                                + VectorOps.dot(products[j], inverseRootTransposed[i]))
                        / 2;
            }
        }
    }
}
