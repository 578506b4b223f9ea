package org.montecell.sweep;

import java.util.Optional;
import org.montecell.Formulas;

/** A second way to a price. Greeks come from its differences. */
interface Route {
    /** Prices a case's legs, and the same with small changes. */
    interface Pricer {
        /** NaN if it cannot. A deterministic route's runs are ever finer, and a random one's are independent. */
        double price(Spec model, Spec product, int run);

        /** The value or a Greek with an error of the route's own, if it gives them without differences. */
        default Optional<Reference.Value> direct(String name) {
            return Optional.empty();
        }
    }

    String name();

    Optional<Pricer> pricer(Spec model, Spec product);

    default int runs() {
        return 2;
    }

    default boolean isRandom() {
        return false;
    }

    /** The step of its differences, in units of {@link BumpedInput#reach}. */
    double step();

    /** The product's own formulas, which share nothing with its simulation. */
    Route CLOSED_FORM = new Route() {
        @Override
        public String name() {
            return "closed form";
        }

        @Override
        public Optional<Pricer> pricer(Spec model, Spec product) {
            Pricer pricer = (moved, aged, run) -> first("ANALYTIC", DrawnModels.builtIn(moved), aged);
            return Optional.of(pricer).filter(any -> !Double.isNaN(pricer.price(model, product, 0)));
        }

        @Override
        public int runs() {
            return 1;
        }

        @Override
        public double step() {
            return 2e-3;
        }
    };

    /** It serves for anything. Each bumped price learns its own exercise rule, and none shares a draw with the Greek. */
    Route PRICES = new Route() {
        @Override
        public String name() {
            return "differences of prices";
        }

        @Override
        public Optional<Pricer> pricer(Spec model, Spec product) {
            return Optional.of((moved, aged, run) -> first(
                    "PRICE",
                    moved,
                    aged,
                    "paths=" + (product.type().equals("american") ? 8192 : 32768) + "; seed="
                            + (1_000_000_000 + run + 100L * (model.toString().hashCode() & 0xffff))));
        }

        @Override
        public int runs() {
            return 8;
        }

        @Override
        public boolean isRandom() {
            return true;
        }

        @Override
        public double step() {
            return 0.12;
        }
    };

    /** Finite differences, with the Greeks of their own grid. */
    Route GRID = new Direct(
            "grid",
            (model, product, name) -> name.equals("value")
                    ? Direct.row("PRICE", model, product, "method=pde")
                    : Direct.row("GREEK", name, model, product, "method=pde"));

    /** For prices alone: another seed, and for a scheme that is not exact four times the steps, or twice for an American. */
    Route FINER_STEPS = new Direct("finer steps", Direct::onFinerSteps);

    private static double first(String function, Object... arguments) {
        return Direct.call(function, arguments).map(Formulas::number).orElse(Double.NaN);
    }
}
