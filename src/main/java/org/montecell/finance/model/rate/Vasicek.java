package org.montecell.finance.model.rate;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.montecell.finance.market.StepCurve;
import org.montecell.finance.model.Horizon;
import org.montecell.finance.model.Model;
import org.montecell.finance.model.Parameter;
import org.montecell.finance.model.Shift;
import org.montecell.math.numerics.Decay;

/**
 * The short rate is a sum of factors, each dr = speed·(mean(t) - r)·dt + vol·dW (Vasicek 1977).
 *
 * @param starts each factor today
 * @param means the level that each reverts to
 * @param factors the speeds, the volatilities and the correlations of the W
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
    public List<Shift<Model>> riskFactors(Horizon horizon) {
        return shifts().riskFactors(
                        logBump(horizon),
                        RateModel.vega(
                                factors.largestVol(), h -> new Vasicek(starts, means, factors.withVolsShifted(h))));
    }

    @Override
    public List<Parameter<Model>> parameters() {
        return Stream.concat(
                        shifts().parameters(),
                        Stream.of(factors.speedParameter(), factors.volParameter(), factors.correlationParameter())
                                .map(each -> each.<Model>within(moved -> new Vasicek(starts, means, moved))))
                .toList();
    }

    private ShortRateShifts shifts() {
        return new ShortRateShifts(starts, means, (moved, movedMeans) -> new Vasicek(moved, movedMeans, factors));
    }
}
