package org.montecell.finance.calibration;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.montecell.execution.Job;
import org.montecell.finance.date.ModelTime;
import org.montecell.finance.market.RateCurve;
import org.montecell.finance.market.Schedule;
import org.montecell.finance.market.SwapCurves;
import org.montecell.finance.product.SwapLegs;
import org.montecell.math.check.Decimals;
import org.montecell.math.check.InvalidInputException;

/** Finds the curve on which each quoted swap or deposit is worth nothing. Each has a pillar, at its last payment. */
public final class CurveBootstrap {
    /** The forward rate up to a pillar is sought within so much of the quote, and then within ever more. */
    private static final List<Double> BRACKETS = List.of(0.01, 0.2, 2.0);

    private static final int MAX_PASSES = 100;

    /** In a par rate. */
    private static final double SETTLED = 1e-14;

    /**
     * A par rate.
     *
     * @param label what a refusal calls it
     */
    public record ParQuote(String label, SwapLegs legs, double rate) {
        double pillar() {
            return legs.get(legs.size() - 1).payment();
        }
    }

    private final List<ParQuote> quotes;
    private final Optional<RateCurve> discount;
    private final RateCurve.Between between;
    private final double[] pillars;
    private final double[] zeroRates;

    private CurveBootstrap(List<ParQuote> quotes, Optional<RateCurve> discount, RateCurve.Between between) {
        this.quotes = quotes;
        this.discount = discount;
        this.between = between;
        pillars = quotes.stream().mapToDouble(ParQuote::pillar).toArray();
        zeroRates = new double[pillars.length];
    }

    /** The quotes may be in any order. With a discount curve, the result is the index's projection curve. */
    public static RateCurve of(
            List<ParQuote> given, LocalDate today, Optional<RateCurve> discount, RateCurve.Between between) {
        List<ParQuote> quotes = given.stream()
                .sorted(Comparator.comparingDouble(ParQuote::pillar))
                .toList();
        for (int i = 1; i < quotes.size(); i++) {
            if (quotes.get(i).pillar() == quotes.get(i - 1).pillar()) {
                throw new InvalidInputException("the quotes for "
                        + quotes.get(i - 1).label() + " and " + quotes.get(i).label() + " have the same pillar, "
                        + ModelTime.dateAt(quotes.get(i).pillar(), today));
            }
        }
        return new CurveBootstrap(quotes, discount, between).solve();
    }

    /** A cubic's pillar bends the curve before it too, so the passes are repeated until every quote still holds. */
    private RateCurve solve() {
        for (int pass = 0; pass < MAX_PASSES; pass++) {
            for (int pillar = 0; pillar < pillars.length; pillar++) {
                Job.current().checkpoint();
                fit(pillar, pass == 0 ? pillar + 1 : pillars.length);
            }
            RateCurve curve = curve(pillars.length);
            if (quotes.stream()
                    .allMatch(quote -> Math.abs(excess(quote, curve)) < SETTLED / Math.min(1, quote.pillar()))) {
                return curve;
            }
        }
        throw new InvalidInputException("no curve of this interpolation matches all the quotes. Use log_linear");
    }

    private void fit(int pillar, int known) {
        ParQuote quote = quotes.get(pillar);
        double from = pillar == 0 ? 0 : pillars[pillar - 1];
        double before = pillar == 0 ? 0 : zeroRates[pillar - 1] * from;
        UnivariateFunction excess = forward -> {
            zeroRates[pillar] = (before + forward * (pillars[pillar] - from)) / pillars[pillar];
            return excess(quote, curve(known));
        };
        for (double reach : BRACKETS) {
            if (excess.value(quote.rate() - reach) < 0 && excess.value(quote.rate() + reach) > 0) {
                excess.value(new BrentSolver(1e-16, 1e-16, 1e-17)
                        .solve(200, excess, quote.rate() - reach, quote.rate() + reach));
                return;
            }
        }
        throw new InvalidInputException("the quote for " + quote.label() + " is " + Decimals.exact(quote.rate())
                + ", which no curve can match beside the shorter quotes");
    }

    private RateCurve curve(int count) {
        return new RateCurve(
                Schedule.of("pillars", Arrays.copyOf(pillars, count)), Arrays.copyOf(zeroRates, count), between);
    }

    private double excess(ParQuote quote, RateCurve curve) {
        SwapCurves curves =
                discount.isPresent() ? new SwapCurves(discount.get(), Optional.of(curve), false) : SwapCurves.of(curve);
        return quote.legs().parRate(curves) - quote.rate();
    }
}
