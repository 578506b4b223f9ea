package org.montecell.finance.model.asset.diffusion;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.montecell.finance.market.AssetMarket;
import org.montecell.finance.market.VolCurve;
import org.montecell.math.numerics.Decay;

/** Removes the drift from dS = μ(t)·S·dt + σ(t)·S^β·dW: S over its growth is a driftless process run on this clock. */
public final class TimeChange {
    private TimeChange() {}

    /** ∫ σ(t)²·(forward/spot)^(2β - 2) dt. Exact between pillars where σ is constant, and finely summed for a cubic. */
    public static double elapsed(AssetMarket market, VolCurve vol, double beta, double from, double to) {
        int parts = vol.isFlat() ? 1 : 64;
        double[] times = Stream.of(
                        market.pillars(),
                        Arrays.stream(vol.pillars().toArray()),
                        IntStream.range(1, parts).mapToDouble(k -> from + (to - from) * k / parts))
                .flatMapToDouble(stream -> stream)
                .filter(time -> time > from && time < to)
                .sorted()
                .toArray();
        double sum = 0;
        for (int i = 0; i <= times.length; i++) {
            double start = i == 0 ? from : times[i - 1];
            double end = i == times.length ? to : times[i];
            double fall = 2 * (1 - beta) * market.logGrowth(start);
            sum += vol.variance(start, end)
                    * StrictMath.exp(-fall)
                    * Decay.integral(2 * (1 - beta) * market.logGrowth(end) - fall, 1);
        }
        return sum;
    }
}
