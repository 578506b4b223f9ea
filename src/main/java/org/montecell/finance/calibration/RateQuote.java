package org.montecell.finance.calibration;

import org.montecell.math.check.Require;

/**
 * A swaption, cap or floor. Its error is the relative error in normal volatility, which negative rates have too.
 *
 * @param quoting converts between its price and its volatility, on the curve that calibration keeps
 */
public record RateQuote(SwapRateVolatility quoting, double normalVol) implements Quote {
    public RateQuote {
        Require.positive("the implied vol", normalVol);
    }

    @Override
    public double approximateError(Prices prices) {
        return error(prices);
    }

    @Override
    public boolean isApproximateErrorExact() {
        return true;
    }

    @Override
    public double error(Prices prices) {
        return quoting.implied(
                                quoting.modelPrice(prices.model().alignedTo(quoting.accruals())),
                                SwapRateVolatility.Convention.NORMAL)
                        / normalVol
                - 1;
    }
}
