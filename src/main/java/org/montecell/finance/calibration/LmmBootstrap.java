package org.montecell.finance.calibration;

import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.montecell.execution.Job;
import org.montecell.finance.market.libor.ForwardRates;
import org.montecell.finance.model.Model;
import org.montecell.finance.model.rate.TwoCurves;
import org.montecell.finance.model.rate.lmm.LiborMarketModel;
import org.montecell.finance.product.SwapLegs;
import org.montecell.math.check.InvalidInputException;

/**
 * Fits the market model exactly to caplets or to coterminal swaptions (Jäckel, section 12.4). From the latest expiry
 * back, each quote scales the volatilities of the forwards in its swap that no later quote has fixed.
 */
public final class LmmBootstrap {
    private static final double MAX_VOL = 5;

    private LmmBootstrap() {}

    public static ForwardRates of(Model model, List<RateQuote> quotes, Job job) {
        ForwardRates start = model.forwardRates().orElseThrow();
        boolean isForTermRates = model.swapCurves().orElseThrow().isForTermRates();
        Function<ForwardRates, Model> modelOf = rates -> rates.projection()
                .<Model>map(projection -> new TwoCurves(LiborMarketModel.of(rates), projection, isForTermRates))
                .orElseGet(() -> LiborMarketModel.of(rates));
        ForwardRates fitted = start;
        int fixedFrom = Integer.MAX_VALUE;
        for (RateQuote quote : quotes.stream()
                .sorted(Comparator.comparingDouble(
                        each -> -each.quoting().onlyLegs().get(0).fixing()))
                .toList()) {
            job.checkpoint();
            SwapLegs legs = quote.quoting().onlyLegs();
            int first = start.periodsTo(legs.get(0).start());
            int end = Math.min(fixedFrom, start.periodsTo(legs.end()));
            ForwardRates before = fitted;
            double largest = start.capletVols().subList(first, Math.max(first, end)).stream()
                    .reduce(0.0, Math::max);
            DoubleFunction<ForwardRates> scaled = vol ->
                    before.withCapletVols(IntStream.range(0, start.capletVols().size())
                            .mapToObj(i -> i < first || i >= end
                                    ? before.capletVols().get(i)
                                    : largest > 0 ? vol * start.capletVols().get(i) / largest : vol)
                            .toList());
            UnivariateFunction error = vol -> quote.error(new Quote.Prices(modelOf.apply(scaled.apply(vol))));
            if (first >= end || error.value(0) > 0 || error.value(MAX_VOL) < 0) {
                throw new InvalidInputException("quote " + (quotes.indexOf(quote) + 1) + " cannot be matched: "
                        + (first >= end
                                ? "another has the same expiry"
                                : "no volatility of its first forward gives it, beside the later quotes"));
            }
            fitted = scaled.apply(new BrentSolver(1e-14, 1e-14).solve(200, error, 0, MAX_VOL));
            fixedFrom = first;
        }
        return fitted;
    }
}
