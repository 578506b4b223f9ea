package org.montecell.finance.model.rate;

import java.util.Arrays;
import java.util.List;
import org.montecell.finance.market.StepCurve;
import org.montecell.finance.model.Horizon;
import org.montecell.finance.model.RiskFactor;
import org.montecell.math.numerics.Decay;

/**
 * The short rate is a sum of factors, each dr = speed·(mean(t) - r)·dt + vol·dW (Vasicek 1977).
 *
 * @param starts each factor today
 */
public record Vasicek(List<Double> starts, List<StepCurve> means, GaussianFactors factors) implements GaussianModel {
    public Vasicek {
        starts = List.copyOf(starts);
        means = List.copyOf(means);
    }

    /** The expected short rate at a time, and its integral up to then. */
    private record Expected(double rate, double integral) {}

    private Expected expected(double time) {
        double total = 0;
        double integral = 0;
        for (int i = 0; i < starts.size(); i++) {
            double rate = starts.get(i);
            double speed = factors.speeds().get(i);
            for (StepCurve.Piece piece : means.get(i).pieces(0, time)) {
                double reach = Decay.integral(speed, piece.to() - piece.from());
                integral += piece.level() * (piece.to() - piece.from()) + (rate - piece.level()) * reach;
                rate += (piece.level() - rate) * speed * reach;
            }
            total += rate;
        }
        return new Expected(total, integral);
    }

    @Override
    public double discount(double time) {
        return StrictMath.exp(factors.covariance(time)[starts.size()][starts.size()] / 2
                - expected(time).integral());
    }

    @Override
    public double forwardRate(double time) {
        return expected(time).rate()
                - Arrays.stream(factors.covariance(time)[starts.size()], 0, starts.size())
                        .reduce(0, Double::sum);
    }

    @Override
    public List<RiskFactor> riskFactors(Horizon horizon) {
        return ShortRateBumps.of(
                horizon.logBump(this),
                starts,
                means,
                (moved, movedMeans) -> new Vasicek(moved, movedMeans, factors),
                RateModel.vega(factors.largestVol(), h -> new Vasicek(starts, means, factors.withVolsShifted(h))));
    }
}
