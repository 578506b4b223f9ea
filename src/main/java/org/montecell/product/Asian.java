package org.montecell.product;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.montecell.market.Schedule;
import org.montecell.numerics.Decimals;
import org.montecell.numerics.InvalidInputException;
import org.montecell.numerics.Lanes;
import org.montecell.numerics.Require;
import org.montecell.path.Observable;
import org.montecell.path.Observations;

/**
 * An option on the equally weighted average A of the past and future fixings, paid at expiry. A call pays
 * max(A - strike, 0) or, with a floating strike, max(S - A, 0), where S is the price at expiry.
 *
 * @param strike empty for a floating strike
 * @param expiry the time of payment in years, at or after the last fixing
 * @param fixings the times of the fixings still to come; one at time 0 is today's spot
 * @param pastFixings the prices already fixed
 */
public record Asian(
        OptionType option,
        OptionalDouble strike,
        double expiry,
        Schedule fixings,
        Average average,
        List<Double> pastFixings)
        implements Product {
    /** How the fixings are averaged. */
    public enum Average {
        ARITHMETIC,
        GEOMETRIC
    }

    public Asian {
        strike.ifPresent(fixed -> Require.nonNegative("strike", fixed));
        Require.nonNegative("expiry", expiry);
        Require.that(
                fixings.last() <= expiry,
                "the last time in fixings",
                fixings.last(),
                "not be after expiry, " + Decimals.exact(expiry));
        pastFixings = List.copyOf(pastFixings);
        pastFixings.forEach(price -> Require.positive("a price in past_fixings", price));
        if (fixings.size() + pastFixings.size() == 0) {
            throw new InvalidInputException("there is nothing to average: give fixings, past_fixings or both");
        }
    }

    /** A new fixed-strike contract with evenly spaced fixings, the last at expiry. */
    public static Asian of(OptionType option, double strike, double expiry, int fixings, Average average) {
        return new Asian(
                option,
                OptionalDouble.of(strike),
                expiry,
                Schedule.evenly("fixings", fixings, expiry),
                average,
                List.of());
    }

    @Override
    public Payoff payoff(Observations observations) {
        Payoff averaging = averaging(observations);
        int deflator = observations.request(new Observable.Deflator(expiry));
        double sign = option.sign();
        if (strike.isPresent()) {
            double fixed = strike.getAsDouble();
            return (paths, values) -> {
                averaging.presentValues(paths, values);
                Lanes.affine(-sign * fixed, sign, values, values);
                Lanes.positivePartTimes(values, paths.get(deflator));
            };
        }
        int finalPrice = observations.request(new Observable.Price(0, expiry));
        return (paths, values) -> {
            averaging.presentValues(paths, values);
            Lanes.affine(0, -sign, values, values);
            Lanes.addScaled(values, sign, paths.get(finalPrice));
            Lanes.positivePartTimes(values, paths.get(deflator));
        };
    }

    /** Writes A, not deflated. */
    private Payoff averaging(Observations observations) {
        boolean geometric = average == Average.GEOMETRIC;
        int[] slots = Arrays.stream(fixings.toArray())
                .mapToInt(time -> observations.request(
                        geometric ? new Observable.LogPrice(0, time) : new Observable.Price(0, time)))
                .toArray();
        double pastSum = pastFixings.stream()
                .map(price -> geometric ? StrictMath.log(price) : price)
                .reduce(0.0, Double::sum);
        int count = slots.length + pastFixings.size();
        return (paths, values) -> {
            Arrays.fill(values, pastSum);
            for (int slot : slots) {
                Lanes.add(values, paths.get(slot));
            }
            Lanes.divide(values, count);
            if (geometric) {
                paths.workspace().exp(values, 1, values);
            }
        };
    }

    @Override
    public Asian aged(double years) {
        return new Asian(option, strike, Schedule.aged(expiry, years), fixings.aged(years), average, pastFixings);
    }

    @Override
    public boolean isBounded() {
        return option == OptionType.PUT && strike.isPresent();
    }
}
