package org.montecell.catalogue.schema.model;

import static org.montecell.catalogue.schema.key.Slips.shown;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.montecell.catalogue.cell.Grid;
import org.montecell.catalogue.cell.Input;
import org.montecell.catalogue.cell.Slip;
import org.montecell.catalogue.schema.key.Slips;

/** The slips of units in keys that belong to one model, or whose scale another key sets. */
final class ModelSlips {
    static final Slip VARIANCE = Slips.each(
            variance -> variance >= 4,
            variance -> "means a volatility of " + shown(100 * Math.sqrt(variance))
                    + "%, and looks like a percentage: the variance for 20% is 0.04");

    static final Slip JUMP_DECAY = Slips.each(
            decay -> decay < 1, decay -> "looks like the mean jump, but is one over that: write " + shown(1 / decay));

    /** With several factors, one may revert in weeks. */
    static final Slip SPEED = Slips.percentageFrom(3)
            .where(keys -> Slips.number(keys.block().apply("speed")).isPresent());

    static final Slip BACHELIER_VOL = Slips.PILLARS.or(ModelSlips::bachelierVol);
    static final Slip CEV_VOL = Slips.PILLARS.or(ModelSlips::cevVol);
    static final Slip SURFACE = Slips.HIGH_VOL.or(ModelSlips::surfacePrices);
    static final Slip FORWARDS = Slips.PILLARS.or(ModelSlips::forwardPoints);

    static final Slip HJM_VOL = Slips.LOGNORMAL_RATE_VOL
            .where(ModelSlips::isProportional)
            .or(Slips.NORMAL_RATE_VOL.where(keys -> !isProportional(keys)));

    /** A large shift makes the model nearly normal, and its volatilities small. */
    static final Slip LMM_VOL =
            Slips.LOGNORMAL_RATE_VOL.where(keys -> own(keys, "shift") < 0.1).or(Slips.HIGH_VOL);

    static final Slip LMM_SHIFT = Slips.RATE.where(keys -> Stream.of("vol", "caplet_vols")
            .flatMapToDouble(key -> Arrays.stream(Slips.values(keys.block().apply(key))))
            .anyMatch(vol -> vol > 0.05));

    /** The volatility is a + d at the reset, and d long before it. */
    static final Slip ABCD = (value, context) -> Slips.HIGH_VOL
            .in(new Input(value.name(), Grid.of(value.numbers()[3])), context)
            .map(words -> "has a d that " + words);

    private ModelSlips() {}

    private static double own(Slip.Context keys, String key) {
        return Slips.number(keys.block().apply(key)).orElse(0);
    }

    private static boolean isProportional(Slip.Context keys) {
        Input proportional = keys.block().apply("proportional");
        return proportional.isTruth() && proportional.truth();
    }

    private static Optional<String> bachelierVol(Input value, Slip.Context keys) {
        double spot = Math.abs(own(keys, "spot"));
        return Slips.all(
                        vol -> vol >= 0.03
                                && vol <= 0.8
                                && ((vol < 0.015 * spot && !isRateFuture(spot, vol))
                                        || (spot > 0 && spot <= 0.1 && vol >= 0.1 && vol > 3 * spot)),
                        vol -> "looks like a lognormal volatility, but is in units of the price here: "
                                + shown(100 * vol) + "% of the spot is " + shown(vol * spot))
                .in(value, keys);
    }

    /** Such a future is quoted as 100 less a rate, and the rate's volatility is rightly a fraction of a point. */
    private static boolean isRateFuture(double spot, double vol) {
        return spot > 85 && spot < 101 && spot != 100 && vol >= 0.07 * (100 - spot);
    }

    private static Optional<String> cevVol(Input value, Slip.Context keys) {
        double scale = StrictMath.pow(own(keys, "spot"), own(keys, "beta") - 1);
        return Slips.all(
                        vol -> vol * scale >= 3 || (vol > 0 && vol <= 0.8 && scale < 0.4 && vol * scale < 0.045),
                        vol -> "gives the spot a volatility of " + shown(100 * vol * scale)
                                + "%, and looks like a lognormal volatility or a percentage: for 20%, write "
                                + shown(0.2 / scale))
                .in(value, keys);
    }

    private static Optional<String> surfacePrices(Input value, Slip.Context keys) {
        Grid grid = value.cells().grid();
        double[] prices = Slips.numbers(grid.slice(0, 1, 1, grid.columns()));
        double spot = own(keys, "spot");
        return prices.length > 1 && (spot > 2 * prices[prices.length - 1] || spot < prices[0] / 2)
                ? Optional.of("has prices from " + shown(prices[0]) + " to " + shown(prices[prices.length - 1])
                        + ", which are far from the spot of " + shown(spot)
                        + ", and look like moneyness: write the prices themselves")
                : Optional.empty();
    }

    /** No carry takes a price to a third, or to three times itself, at 100% a year. */
    private static Optional<String> forwardPoints(Input value, Slip.Context keys) {
        double[] times = Slips.times(value);
        double[] forwards = Slips.values(value);
        double spot = own(keys, "spot");
        return IntStream.range(0, times.length)
                .filter(k -> Math.abs(StrictMath.log(forwards[k] / spot)) > Math.max(1.1, times[k]))
                .mapToObj(k -> "has " + shown(forwards[k]) + ", which is far from the spot of " + shown(spot)
                        + ", and looks like forward points or a dividend: write the outright forward price")
                .findFirst();
    }
}
