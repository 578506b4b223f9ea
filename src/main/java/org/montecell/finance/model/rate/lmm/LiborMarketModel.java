package org.montecell.finance.model.rate.lmm;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.montecell.finance.model.Discretisation;
import org.montecell.finance.model.Horizon;
import org.montecell.finance.model.Model;
import org.montecell.finance.model.PathSimulator;
import org.montecell.finance.model.RiskFactor;
import org.montecell.finance.model.Smoothness;
import org.montecell.finance.model.rate.RateModel;
import org.montecell.finance.path.Observable;
import org.montecell.math.check.Decimals;
import org.montecell.math.check.Require;
import org.montecell.math.kernel.VectorOps;
import org.montecell.math.linear.Matrices;

/**
 * Simple forward rates over consecutive periods from today, each lognormal once the shift is added (Jäckel, chapter 12;
 * Glasserman, section 3.7). A simulation takes only the forwards that its products reach.
 *
 * @param forwards today's rate for each period
 * @param capletVols the Black volatility of each shifted forward up to its reset
 */
public record LiborMarketModel(ForwardStructure structure, List<Double> forwards, List<Double> capletVols, double shift)
        implements RateModel {
    public static final int MAX_FORWARDS = 240;

    public LiborMarketModel {
        forwards = List.copyOf(forwards);
        capletVols = List.copyOf(capletVols);
        capletVols.forEach(vol -> Require.nonNegative("vol", vol));
        Require.that(shift * structure.tenor() < 1, "shift", shift, "be below 1/tenor");
    }

    public double tenor() {
        return structure.tenor();
    }

    /** The number of periods up to a time. One that is off the grid, or beyond the forwards, is refused. */
    public int periodsTo(double time) {
        double periods = time / tenor();
        Require.that(
                Math.abs(periods - Math.rint(periods)) <= 1e-6,
                "a date of the product",
                time,
                "be a multiple of the lmm's tenor, " + Decimals.rounded(tenor(), 10));
        Require.that(
                Math.rint(periods) <= forwards.size(),
                "a date of the product",
                time,
                "be within the lmm's " + forwards.size() + " forwards, which end at "
                        + Decimals.rounded(forwards.size() * tenor(), 10));
        return (int) Math.rint(periods);
    }

    /** A forward plus the shift, which must be positive if it is still to move. */
    public double shifted(int forward) {
        double value = forwards.get(forward) + shift;
        return Require.that(
                value > 0 || forward == 0,
                "forward " + (forward + 1) + " plus the shift",
                value,
                "be positive. Raise shift for negative rates");
    }

    /** The forwards' factor loadings over a stretch of time: see {@link ForwardStructure#loadings}. */
    public double[][] loadings(double from, double to, int first, int end, int factors) {
        double[][] rows =
                first < end ? Matrices.copy(structure.loadings(from, to, first, end, factors)) : new double[0][];
        for (int i = 0; i < rows.length; i++) {
            double shape = structure.capletShape(first + i);
            VectorOps.affine(0, shape > 0 ? capletVols.get(first + i) / shape : 0, rows[i], rows[i]);
        }
        return rows;
    }

    public LiborMarketModel withCapletVols(List<Double> vols) {
        return new LiborMarketModel(structure, forwards, vols, shift);
    }

    @Override
    public PathSimulator simulator(List<Observable> observables, Discretisation asked) {
        return new LmmSimulator(this, 0, observables, asked);
    }

    @Override
    public Model aged(double years) {
        return AgedLmm.of(this, years);
    }

    @Override
    public double discount(double time) {
        return forwards.stream().limit(periodsTo(time)).reduce(1.0, (bond, forward) -> bond / (1 + tenor() * forward));
    }

    @Override
    public double rateDeviation(double time) {
        int forward = (int)
                Math.max(Math.min(1, forwards.size() - 1), Math.min(forwards.size() - 1, Math.round(time / tenor())));
        return Math.abs(forwards.get(forward) + shift) * Math.min(1, capletVols.get(forward) * Math.sqrt(time));
    }

    /** Parallel moves of all the forwards and all the caplet volatilities, and then of each one that the product reaches. */
    @Override
    public List<RiskFactor> riskFactors(Horizon horizon) {
        int count = periodsTo(horizon.reach());
        double rateBump = horizon.logBump(this);
        double volBump = Math.max(
                1e-6,
                0.02
                        * capletVols.stream()
                                .limit(count)
                                .skip(1)
                                .mapToDouble(vol -> vol)
                                .max()
                                .orElse(0));
        BiFunction<IntPredicate, Double, Model> rates =
                (which, h) -> new LiborMarketModel(structure, moved(forwards, which, h), capletVols, shift);
        BiFunction<IntPredicate, Double, Model> vols = (which, h) -> withCapletVols(moved(capletVols, which, h));
        return Stream.of(
                        Stream.of(
                                new RiskFactor(
                                        "vega",
                                        RiskFactor.Kind.STANDARD,
                                        volBump,
                                        h -> vols.apply(i -> i > 0 && i < count, h)),
                                new RiskFactor(
                                        "rho", RiskFactor.Kind.STANDARD, rateBump, h -> rates.apply(i -> true, h))),
                        IntStream.range(0, count)
                                .mapToObj(k -> new RiskFactor(
                                        "delta_" + (k + 1),
                                        RiskFactor.Kind.BUCKET,
                                        rateBump,
                                        h -> rates.apply(i -> i == k, h))),
                        IntStream.range(1, count)
                                .mapToObj(k -> new RiskFactor(
                                        "vega_" + (k + 1),
                                        RiskFactor.Kind.BUCKET,
                                        volBump,
                                        h -> vols.apply(i -> i == k, h))))
                .flatMap(some -> some)
                .toList();
    }

    private static List<Double> moved(List<Double> values, IntPredicate which, double amount) {
        return IntStream.range(0, values.size())
                .mapToObj(i -> values.get(i) + (which.test(i) ? amount : 0))
                .toList();
    }

    @Override
    public Smoothness smoothness(String greek) {
        return Smoothness.SMOOTH;
    }

    @Override
    public DoubleStream breaks() {
        return IntStream.rangeClosed(1, forwards.size()).mapToDouble(reset -> reset * tenor());
    }
}
