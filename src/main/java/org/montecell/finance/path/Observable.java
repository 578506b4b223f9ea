package org.montecell.finance.path;

import java.util.List;
import java.util.stream.Stream;

/** A quantity on a path that a product can ask for and a model can supply. Times are years from today. */
public sealed interface Observable {
    double time();

    /** The latest time that it looks ahead to. */
    default double reach() {
        return time();
    }

    /** The furthest reach of any of them, or 0. */
    static double reach(List<Observable> observables) {
        return observables.stream().mapToDouble(each -> each.reach()).max().orElse(0);
    }

    /** The barriers that they watch, each once. */
    static Stream<BarrierLevel> barrierLevels(List<Observable> observables) {
        return observables.stream()
                .filter(Survival.class::isInstance)
                .map(survival -> ((Survival) survival).barrierLevel())
                .distinct();
    }

    /** What a refusal calls it. */
    String description();

    /** The price of an asset, counted from 0. */
    record Price(int asset, double time) implements Observable {
        @Override
        public String description() {
            return asset == 0 ? "the price of an asset" : "the price of asset " + (asset + 1);
        }
    }

    /** The natural logarithm of {@link Price}, which many models have at no cost. */
    record LogPrice(int asset, double time) implements Observable {
        @Override
        public String description() {
            return "the logarithm of an asset price that stays positive";
        }
    }

    /** What 1 paid at this time on this path is worth today: the numeraire today over the numeraire then. */
    record Deflator(double time) implements Observable {
        @Override
        public String description() {
            return "a discount factor";
        }
    }

    /** An asset's forward over its spot, which is the same on every path. */
    record Growth(int asset, double time) implements Observable {
        @Override
        public String description() {
            return "an asset with known forwards";
        }
    }

    /** The sum of the random moves in an asset's price so far, which is a martingale whatever the drift. */
    record Shocks(int asset, double time) implements Observable {
        @Override
        public String description() {
            return "the shocks to an asset";
        }
    }

    /** One of the variables that the model names, such as a variance, by its place in that list. */
    record State(int index, double time) implements Observable {
        @Override
        public String description() {
            return "state variable " + (index + 1);
        }
    }

    /** The probability, given what is simulated, that the path has not reached the barrier up to this time. */
    record Survival(BarrierLevel barrierLevel, double time) implements Observable {
        @Override
        public String description() {
            return "a barrier on an asset";
        }
    }

    /**
     * The first asset's price on a path that has not reached the barrier. It means something only when multiplied by
     * {@link Survival}, since a model may steer that path away from the barrier.
     */
    record SurvivorPrice(BarrierLevel barrierLevel, double time) implements Observable {
        @Override
        public String description() {
            return "a barrier on an asset";
        }
    }

    /** The first asset's highest or lowest price at any moment from today to this time. */
    record Extreme(boolean isHighest, double time) implements Observable {
        @Override
        public String description() {
            return "the extreme price of an asset";
        }
    }

    /** The first asset's expected price given the path of its volatility, when it is lognormal given that path. */
    record ConditionalForward(double time) implements Observable {
        @Override
        public String description() {
            return "a price that is lognormal given its volatility";
        }
    }

    /** The variance of the log price that goes with {@link ConditionalForward}. */
    record ConditionalVariance(double time) implements Observable {
        @Override
        public String description() {
            return "a price that is lognormal given its volatility";
        }
    }

    /** The price at this time of 1 paid at the maturity. */
    record ZeroBond(double time, double maturity) implements Observable {
        @Override
        public double reach() {
            return maturity;
        }

        @Override
        public String description() {
            return "the price of a bond";
        }
    }

    /** The instantaneous interest rate. */
    record ShortRate(double time) implements Observable {
        @Override
        public String description() {
            return "the short rate";
        }
    }
}
