package org.montecell.finance.model.asset;

import java.util.stream.DoubleStream;
import org.montecell.finance.model.StateScale;

/** An asset whose price diffuses by itself: dS = (r - q)·S·dt + a(t, S)·dW. Giving a² is enough for finite differences. */
public interface LocalVariance extends AssetModel {
    /** Writes a² at each of some increasing prices, averaged over a step. The arrays may be the same. */
    void localVariances(double from, double to, double[] prices, double[] out);

    /** About where the price over its growth is at a time, on a path so many standard deviations up or down. */
    double quantile(double time, double deviations);

    /** A scale in which the price spreads about evenly, given the least and the greatest factor by which it grows. */
    default StateScale spreadScale(double leastGrowth, double mostGrowth) {
        return StateScale.LOGARITHMIC;
    }

    /** The times at which a bends, besides the model's breaks. */
    default DoubleStream bends() {
        return DoubleStream.empty();
    }

    /** The {@link #quantile} of a lognormal of mean 1, with room for the paths that carry a call's value, and a put's. */
    static double lognormalQuantile(double totalVolatility, double deviations) {
        return StrictMath.exp(totalVolatility * (deviations + Math.signum(deviations) * totalVolatility / 2));
    }
}
