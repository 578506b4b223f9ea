package org.montecell.path;

/** A quantity on a path that a product can ask for and a model can supply. Times are years from today. */
public sealed interface Observable {
    double time();

    /** What a refusal calls it. */
    String description();

    /** The price of an asset, counted from 0. */
    record Price(int asset, double time) implements Observable {
        @Override
        public String description() {
            return "the price of asset " + (asset + 1);
        }
    }

    /** The natural logarithm of {@link Price}, which many models have at no cost. */
    record LogPrice(int asset, double time) implements Observable {
        @Override
        public String description() {
            return "the log price of asset " + (asset + 1);
        }
    }

    /** What 1 paid at this time on this path is worth today: the numeraire today over the numeraire then. */
    record Deflator(double time) implements Observable {
        @Override
        public String description() {
            return "a discount factor";
        }
    }
}
