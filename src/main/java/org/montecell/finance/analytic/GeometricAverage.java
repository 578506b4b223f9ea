package org.montecell.finance.analytic;

import java.util.OptionalDouble;
import org.montecell.finance.market.LognormalAsset;
import org.montecell.finance.market.OptionType;
import org.montecell.finance.market.Schedule;

/**
 * The geometric average of a lognormal asset, which is lognormal too, and jointly so with the final price (Kemna and Vorst 1990).
 *
 * @param fixings those still to come
 * @param pastLogs the sum of the logarithms of the others
 * @param count the number of both
 */
public record GeometricAverage(LognormalAsset asset, Schedule fixings, double pastLogs, double count) {
    /** The price of an option on it or, with no strike, of one on the price at expiry that is struck at it. */
    public double option(OptionType option, OptionalDouble strike, double expiry) {
        double mean = pastLogs;
        double variance = 0;
        double covariance = 0;
        for (int i = 0; i < fixings.size(); i++) {
            double total = asset.vol().totalVariance(fixings.get(i));
            mean += StrictMath.log(asset.market().forward(fixings.get(i))) - total / 2;
            variance += (2.0 * (fixings.size() - i) - 1) * total;
            covariance += total;
        }
        variance /= count * count;
        double average = StrictMath.exp(mean / count + variance / 2);
        double discount = asset.market().rate().discount(expiry);
        if (strike.isPresent()) {
            return discount * Black.price(option, average, strike.getAsDouble(), Math.sqrt(variance));
        }
        double relative = asset.vol().totalVariance(expiry) + variance - 2 * covariance / count;
        return discount
                * Black.price(option, asset.market().forward(expiry), average, Math.sqrt(Math.max(0, relative)));
    }
}
