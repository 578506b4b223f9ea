package org.montecell.product;

import org.montecell.market.Schedule;
import org.montecell.numerics.Lanes;
import org.montecell.numerics.Require;
import org.montecell.path.Observable;
import org.montecell.path.Observations;

/**
 * A call or put on the asset's price at expiry, paid then.
 *
 * @param expiry in years
 */
public record European(OptionType option, double strike, double expiry) implements Product {
    public European {
        Require.nonNegative("strike", strike);
        Require.nonNegative("expiry", expiry);
    }

    @Override
    public Payoff payoff(Observations observations) {
        int price = observations.request(new Observable.Price(0, expiry));
        int deflator = observations.request(new Observable.Deflator(expiry));
        double sign = option.sign();
        return (paths, values) -> {
            Lanes.affine(-sign * strike, sign, paths.get(price), values);
            Lanes.positivePartTimes(values, paths.get(deflator));
        };
    }

    @Override
    public European aged(double years) {
        return new European(option, strike, Schedule.aged(expiry, years));
    }

    @Override
    public boolean isBounded() {
        return option == OptionType.PUT;
    }
}
