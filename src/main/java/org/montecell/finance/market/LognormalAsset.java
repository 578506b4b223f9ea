package org.montecell.finance.market;

/** An asset whose log price is normal, with the total variance that its implied volatilities give. */
public record LognormalAsset(AssetMarket market, VolCurve vol) {
    public boolean isFlat() {
        return market.isFlat() && vol.isFlat();
    }

    /** The standard deviation of the log price at {@code time}. */
    public double totalVolatility(double time) {
        return Math.sqrt(vol.totalVariance(time));
    }
}
