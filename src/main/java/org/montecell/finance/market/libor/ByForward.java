package org.montecell.finance.market.libor;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.montecell.finance.market.Pillars;
import org.montecell.finance.market.RateCurve;
import org.montecell.finance.market.Schedule;

/** A number for each forward rate, in the form in which it was given. */
public sealed interface ByForward {
    /** The numbers that were given. */
    List<Double> given();

    /** The same form, with other numbers. */
    ByForward with(List<Double> numbers);

    /** A number for each forward from the first. */
    List<Double> resolved(ForwardPeriods periods);

    private static List<Double> forAll(IntFunction<Double> value) {
        return IntStream.range(0, ForwardPeriods.MAX_FORWARDS).mapToObj(value).toList();
    }

    /** A list, which ends the model where it ends. */
    record Listed(List<Double> given) implements ByForward {
        public Listed {
            given = List.copyOf(given);
        }

        @Override
        public ByForward with(List<Double> numbers) {
            return new Listed(numbers);
        }

        @Override
        public List<Double> resolved(ForwardPeriods periods) {
            return given;
        }
    }

    /** A table by reset time: linear between its times, and constant beyond them. */
    record ByReset(Schedule times, List<Double> given) implements ByForward {
        public ByReset {
            given = List.copyOf(given);
        }

        @Override
        public ByForward with(List<Double> numbers) {
            return new ByReset(times, numbers);
        }

        @Override
        public List<Double> resolved(ForwardPeriods periods) {
            return forAll(i -> at(periods.time(i)));
        }

        private double at(double time) {
            int passed = times.countUpTo(time);
            if (passed == 0 || passed == times.size()) {
                return given.get(Math.max(0, passed - 1));
            }
            return given.get(passed - 1)
                    + (given.get(passed) - given.get(passed - 1))
                            * (time - times.get(passed - 1))
                            / (times.get(passed) - times.get(passed - 1));
        }
    }

    /** The simple forward rates of a curve of zero rates. */
    record OfCurve(RateCurve curve) implements ByForward {
        @Override
        public List<Double> given() {
            return curve.zeroRates();
        }

        @Override
        public ByForward with(List<Double> numbers) {
            return new OfCurve(curve.withZeroRates(Pillars.array(numbers)));
        }

        @Override
        public List<Double> resolved(ForwardPeriods periods) {
            return forAll(i -> StrictMath.expm1(curve.integral(periods.time(i + 1)) - curve.integral(periods.time(i)))
                    / periods.accrual(i));
        }
    }
}
