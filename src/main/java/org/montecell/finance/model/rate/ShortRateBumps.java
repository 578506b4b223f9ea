package org.montecell.finance.model.rate;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.montecell.finance.market.StepCurve;
import org.montecell.finance.model.Model;
import org.montecell.finance.model.RiskFactor;

/** The Greeks of a model that is not fitted to a curve. Delta moves today's short rate, and rho moves its mean too. */
final class ShortRateBumps {
    private ShortRateBumps() {}

    /** It is the first factor that moves. */
    static List<RiskFactor> of(
            double bump,
            List<Double> starts,
            List<StepCurve> means,
            BiFunction<List<Double>, List<StepCurve>, Model> model,
            RiskFactor vega) {
        DoubleFunction<List<Double>> moved =
                h -> Stream.concat(Stream.of(starts.get(0) + h), starts.stream().skip(1))
                        .toList();
        return List.of(
                new RiskFactor("delta", RiskFactor.Kind.SPOT, bump, h -> model.apply(moved.apply(h), means)),
                vega,
                new RiskFactor(
                        "rho",
                        RiskFactor.Kind.STANDARD,
                        bump,
                        h -> model.apply(
                                moved.apply(h),
                                Stream.concat(
                                                Stream.of(means.get(0).shifted(h)),
                                                means.stream().skip(1))
                                        .toList())));
    }
}
