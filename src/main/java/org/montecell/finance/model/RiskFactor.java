package org.montecell.finance.model;

import java.util.OptionalInt;

/** An input of a price that has a Greek. Assets, pillars and periods count from 0, and an empty pillar means all of them. */
public sealed interface RiskFactor {
    /** The passing of time, which ages the model and the product. */
    RiskFactor TIME = new Time();

    /** The groups of the table of Greeks, in order. */
    enum Kind {
        /** An asset price, which has a gamma too. */
        SPOT,
        /** A whole curve or volatility. */
        STANDARD,
        TIME,
        /** One point of a term structure. */
        PILLAR,
        /** One of many inputs that each move the price a little, so that a two-point bump is enough. */
        BUCKET,
        CORRELATION,
        /** A parameter that sets how often jumps come. */
        INTENSITY,
        /** Any other parameter. A path need not be continuous in it. */
        PARAMETER
    }

    Kind kind();

    /** The name of the first derivative, in a model with so many assets. */
    String greek(int assets);

    private static String name(String greek, int asset, int assets, OptionalInt pillar) {
        return greek
                + (assets > 1 ? "_" + (asset + 1) : "")
                + (pillar.isPresent() ? "_pillar_" + (pillar.getAsInt() + 1) : "");
    }

    private static Kind kindAt(OptionalInt pillar) {
        return pillar.isPresent() ? Kind.PILLAR : Kind.STANDARD;
    }

    /** An asset's price today or, in a model with no assets, the short rate. */
    record Spot(int asset) implements RiskFactor {
        @Override
        public Kind kind() {
            return Kind.SPOT;
        }

        @Override
        public String greek(int assets) {
            return name("delta", asset, assets, OptionalInt.empty());
        }

        /** The name of the second derivative in this and another. */
        public String gamma(Spot other, int assets) {
            return name("gamma", asset, assets, OptionalInt.empty()) + (equals(other) ? "" : "_" + (other.asset + 1));
        }
    }

    /** The volatility, in whatever sense the model has one. */
    record Volatility(int asset, OptionalInt pillar) implements RiskFactor {
        @Override
        public Kind kind() {
            return kindAt(pillar);
        }

        @Override
        public String greek(int assets) {
            return name("vega", asset, assets, pillar);
        }
    }

    /** Continuously compounded zero rates. */
    record Rate(OptionalInt pillar) implements RiskFactor {
        @Override
        public Kind kind() {
            return kindAt(pillar);
        }

        @Override
        public String greek(int assets) {
            return name("rho", 0, 1, pillar);
        }
    }

    /** The zero rates of the curve that an index is projected on. */
    record Projection(OptionalInt pillar) implements RiskFactor {
        @Override
        public Kind kind() {
            return kindAt(pillar);
        }

        @Override
        public String greek(int assets) {
            return name("projection_rho", 0, 1, pillar);
        }
    }

    /** The dividend yield, or the foreign rate. */
    record Dividend(int asset, OptionalInt pillar) implements RiskFactor {
        @Override
        public Kind kind() {
            return kindAt(pillar);
        }

        @Override
        public String greek(int assets) {
            return name("dividend_rho", asset, assets, pillar);
        }
    }

    /** The correlation of two assets, which moves with its mirror image. */
    record Correlation(int first, int second) implements RiskFactor {
        @Override
        public Kind kind() {
            return Kind.CORRELATION;
        }

        @Override
        public String greek(int assets) {
            return "correlation_" + (first + 1) + "_" + (second + 1);
        }
    }

    /** Today's simple forward rate for one period of the market model. */
    record Forward(int period) implements RiskFactor {
        @Override
        public Kind kind() {
            return Kind.BUCKET;
        }

        @Override
        public String greek(int assets) {
            return "delta_" + (period + 1);
        }
    }

    /** The Black volatility of that forward rate. */
    record CapletVolatility(int period) implements RiskFactor {
        @Override
        public Kind kind() {
            return Kind.BUCKET;
        }

        @Override
        public String greek(int assets) {
            return "vega_" + (period + 1);
        }
    }

    /** One of the model's own parameters, or one item of it. */
    record Named(String name, OptionalInt item, boolean countsJumps) implements RiskFactor {
        @Override
        public Kind kind() {
            return countsJumps ? Kind.INTENSITY : Kind.PARAMETER;
        }

        @Override
        public String greek(int assets) {
            return name + (item.isPresent() ? "_" + (item.getAsInt() + 1) : "");
        }
    }

    /** See {@link #TIME}. */
    record Time() implements RiskFactor {
        @Override
        public Kind kind() {
            return Kind.TIME;
        }

        @Override
        public String greek(int assets) {
            return "theta";
        }
    }
}
