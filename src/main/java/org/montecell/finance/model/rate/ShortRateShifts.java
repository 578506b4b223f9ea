package org.montecell.finance.model.rate;

import java.util.List;
import java.util.OptionalInt;
import java.util.function.BiFunction;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.montecell.finance.market.Pillars;
import org.montecell.finance.market.StepCurve;
import org.montecell.finance.model.Model;
import org.montecell.finance.model.Parameter;
import org.montecell.finance.model.RiskFactor;
import org.montecell.finance.model.Shift;

/**
 * The risk factors and parameters of a short rate that is a sum of factors which revert to means, and is not fitted to a
 * curve.
 *
 * @param starts each factor today
 * @param model gives the model for other starts and means
 */
record ShortRateShifts(
        List<Double> starts, List<StepCurve> means, BiFunction<List<Double>, List<StepCurve>, Model> model) {
    /** Delta moves the first factor today, and rho moves its mean too. */
    List<Shift<Model>> riskFactors(double bump, Shift<Model> vega) {
        DoubleFunction<List<Double>> moved = h -> Pillars.shifted(starts, OptionalInt.of(0), h);
        return List.of(
                new Shift<>(new RiskFactor.Spot(0), bump, h -> model.apply(moved.apply(h), means)),
                vega,
                new Shift<>(
                        new RiskFactor.Rate(OptionalInt.empty()),
                        bump,
                        h -> model.apply(
                                moved.apply(h),
                                Stream.concat(
                                                Stream.of(means.get(0).shifted(OptionalInt.empty(), h)),
                                                means.stream().skip(1))
                                        .toList())));
    }

    /** The means run time by time, and within that by factor. */
    Stream<Parameter<Model>> parameters() {
        int count = means.size();
        List<Double> levels = IntStream.range(0, count * means.get(0).levels().size())
                .mapToObj(k -> means.get(k % count).levels().get(k / count))
                .toList();
        return Stream.of(
                Parameter.ofList("r0", starts, moved -> model.apply(moved, means)),
                Parameter.ofList(
                        "mean",
                        levels,
                        moved -> model.apply(
                                starts,
                                IntStream.range(0, count)
                                        .mapToObj(factor -> new StepCurve(
                                                means.get(factor).ends(), Pillars.column(moved, factor, count)))
                                        .toList())));
    }
}
