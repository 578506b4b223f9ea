package org.montecell.finance.market.libor;

import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.montecell.finance.market.DiscountCurve;
import org.montecell.finance.market.RateCurve;
import org.montecell.math.check.Decimals;
import org.montecell.math.check.Require;
import org.montecell.math.kernel.VectorOps;
import org.montecell.math.linear.Matrices;

/**
 * Today's simple forward rates over consecutive periods from today, with their volatilities and correlations.
 *
 * @param forwards the rate for each period
 * @param capletVols the Black volatility of each forward's index rate plus the shift, up to its reset
 * @param projection the index's curve, if these forwards are not the index's own
 */
public record ForwardRates(
        ForwardStructure structure,
        List<Double> forwards,
        List<Double> capletVols,
        double shift,
        Optional<RateCurve> projection)
        implements DiscountCurve {
    public ForwardRates {
        forwards = List.copyOf(forwards);
        capletVols = List.copyOf(capletVols);
        capletVols.forEach(vol -> Require.nonNegative("vol", vol));
        Require.that(shift * structure.periods().tenor() < 1, "shift", shift, "be below 1/tenor");
    }

    public ForwardPeriods periods() {
        return structure.periods();
    }

    public double tenor() {
        return periods().tenor();
    }

    /** The number of periods up to a time. One that is off the grid, or beyond the forwards, is refused. */
    public int periodsTo(double time) {
        int count = periods().resetAt(time);
        Require.that(
                count <= forwards.size(),
                "a date of the product",
                time,
                "be within the lmm's " + forwards.size() + " forwards, which end at "
                        + Decimals.rounded(periods().time(forwards.size()), 10));
        return count;
    }

    /** What is added to a forward to make it lognormal. With a basis, that is the index's rate plus the shift, over the basis. */
    public double shift(int forward) {
        if (projection.isEmpty()) {
            return shift;
        }
        double accrual = periods().accrual(forward);
        double growth = projection.get().discount(periods().time(forward))
                / projection.get().discount(periods().time(forward + 1));
        double basis = growth / (1 + accrual * forwards.get(forward));
        return ((basis - 1) / accrual + shift) / basis;
    }

    /** A forward plus the shift, which must be positive if it is still to move. */
    public double shifted(int forward) {
        double value = forwards.get(forward) + shift(forward);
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

    public ForwardRates withCapletVols(List<Double> vols) {
        return new ForwardRates(structure, forwards, vols, shift, projection);
    }

    public ForwardRates withForwards(List<Double> rates) {
        return new ForwardRates(structure, rates, capletVols, shift, projection);
    }

    /** On a product's schedule, its logarithm is linear between the resets. */
    @Override
    public double discount(double time) {
        int whole = periods().isEven() ? periodsTo(time) : Math.min(periods().next(time), forwards.size());
        double bond = 1;
        for (int i = 0; i < whole; i++) {
            bond /= 1 + periods().accrual(i) * forwards.get(i);
        }
        if (periods().isEven() || whole == 0 || time == periods().time(whole)) {
            return bond;
        }
        double share = (periods().time(whole) - time)
                / (periods().time(whole) - periods().time(whole - 1));
        return bond * StrictMath.pow(1 + periods().accrual(whole - 1) * forwards.get(whole - 1), share);
    }

    /** The variance of the log of a shifted forward between two times. */
    public double variance(int forward, double from, double to) {
        double reset = periods().time(forward);
        double shape = structure.capletShape(forward);
        double scale = shape > 0 ? capletVols.get(forward) / shape : 0;
        return to > from ? scale * scale * structure.shape().covariance(reset, reset, from, to) : 0;
    }

    /** About the standard deviation of the forward that resets at a time. */
    public double rateDeviation(double time) {
        int forward = (int) Math.max(
                Math.min(1, forwards.size() - 1),
                Math.min(
                        forwards.size() - 1,
                        periods().isEven()
                                ? Math.round(time / tenor())
                                : periods().next(time)));
        return Math.abs(forwards.get(forward) + shift(forward))
                * Math.min(1, capletVols.get(forward) * Math.sqrt(time));
    }

    /**
     * The forwards and volatilities that the curves, by time to maturity, give the same resets {@code age} years later.
     * Log discount factors, and the forwards' scales of volatility, are linear between the resets.
     */
    public ForwardRates rolled(double age) {
        double tenor = tenor();
        double share = Require.that(age < tenor, "the time that passes", age, "be less than the tenor") / tenor;
        IntToDoubleFunction growth = k -> k < 0 ? 0 : StrictMath.log1p(tenor * forwards.get(k));

        IntToDoubleFunction scale =
                k -> structure.capletShape(k) > 0 ? capletVols.get(k) / structure.capletShape(k) : 0;
        List<Double> moved = IntStream.range(0, forwards.size())
                .mapToObj(k ->
                        StrictMath.expm1((1 - share) * growth.applyAsDouble(k) + share * growth.applyAsDouble(k - 1))
                                / tenor)
                .toList();
        // The forward that has reset has no volatility to pass on.
        List<Double> vols = IntStream.range(0, forwards.size())
                .mapToObj(k -> structure.capletShape(k)
                        * ((1 - share) * scale.applyAsDouble(k)
                                + share * scale.applyAsDouble(Math.max(Math.min(1, k), k - 1))))
                .toList();
        return new ForwardRates(structure, moved, vols, shift, projection);
    }
}
