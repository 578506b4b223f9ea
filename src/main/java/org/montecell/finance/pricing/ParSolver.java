package org.montecell.finance.pricing;

import java.util.function.DoubleFunction;
import org.montecell.finance.engine.sampling.Estimate;
import org.montecell.math.check.Decimals;
import org.montecell.math.check.InvalidInputException;

/** Finds the input at which a price meets a target. The prices share their random numbers, so they lie on a smooth curve. */
public final class ParSolver {
    private static final int MAX_PRICES = 60;

    /** The search ends once the gap is this fraction of the price's error. */
    private static final double WITHIN_ERROR = 0.01;

    /** An input, and how far its price is above the target. */
    private record Trial(double input, double gap, double error) {}

    private final DoubleFunction<Estimate> prices;
    private final double target;
    private int tried;

    private ParSolver(DoubleFunction<Estimate> prices, double target) {
        this.prices = prices;
        this.target = target;
    }

    /** The input, with the price's error over its slope there. {@code prices} refuses an input that is out of range. */
    public static Estimate solve(String key, DoubleFunction<Estimate> prices, double target, double guess) {
        return new ParSolver(prices, target).from(key, guess);
    }

    private Trial at(double input) {
        tried++;
        Estimate price = prices.apply(input);
        return new Trial(input, price.value() - target, price.standardError());
    }

    /** A step, halved until it is in range. */
    private Trial towards(Trial from, double step) {
        for (double length = step; ; length /= 2) {
            try {
                return at(from.input() + length);
            } catch (InvalidInputException outOfRange) {
                if (tried >= MAX_PRICES) {
                    throw outOfRange;
                }
            }
        }
    }

    private Estimate from(String key, double guess) {
        double scale = guess == 0 ? 0.01 : 0.05 * Math.abs(guess);
        Trial older = at(guess);
        Trial newer = beside(older, scale);
        double size = Math.max(Math.abs(target), Math.max(Math.abs(older.gap()), Math.abs(newer.gap())));
        // Secants, of bounded length, until the target lies between two trials. A flat price is searched both ways.
        while (older.gap() * newer.gap() > 0) {
            if (tried >= MAX_PRICES / 2) {
                throw new InvalidInputException("no " + key
                        + " was found that gives a price of the target. The nearest was "
                        + Decimals.rounded(newer.gap() + target, 6) + ", at " + Decimals.rounded(newer.input(), 6));
            }
            boolean better = Math.abs(newer.gap()) <= Math.abs(older.gap());
            Trial best = better ? newer : older;
            double last = newer.input() - older.input();
            double step =
                    newer.gap() == older.gap() ? -2.5 * last : -1.01 * best.gap() * last / (newer.gap() - older.gap());
            older = best;
            newer = towards(best, Math.copySign(Math.min(Math.abs(step), 8 * Math.abs(last)), step));
        }
        Trial root = bracketed(older, newer, size);
        if (Math.abs(root.gap()) > 3 * root.error() + 1e-7 * size) {
            throw new InvalidInputException(
                    "the price jumps past the target at a " + key + " of " + Decimals.rounded(root.input(), 6));
        }
        Trial near = beside(root, root.input() == 0 ? 1e-3 : 0.01 * Math.abs(root.input()) + 0.01 * scale);
        if (near.gap() == root.gap()) {
            throw new InvalidInputException(
                    "the price meets the target but does not change with " + key + ", so many values give it");
        }
        double slope = (near.gap() - root.gap()) / (near.input() - root.input());
        return new Estimate(
                root.input(),
                root.error() == 0 ? 0 : StrictMath.hypot(root.error(), root.gap()) / Math.abs(slope),
                0,
                0);
    }

    private Trial beside(Trial from, double step) {
        try {
            return at(from.input() + step);
        } catch (InvalidInputException outOfRange) {
            return at(from.input() - step);
        }
    }

    /** The Illinois method, which halves the weight of an end that stays. */
    private Trial bracketed(Trial one, Trial other, double size) {
        Trial kept = one;
        Trial latest = other;
        double weight = kept.gap();
        Trial best = Math.abs(one.gap()) < Math.abs(other.gap()) ? one : other;
        while (Math.abs(best.gap()) > WITHIN_ERROR * best.error() + 1e-14 * size && tried < MAX_PRICES) {
            Trial next = at(latest.input() - latest.gap() * (latest.input() - kept.input()) / (latest.gap() - weight));
            boolean crossed = next.gap() * latest.gap() < 0;
            weight = crossed ? latest.gap() : weight / 2;
            kept = crossed ? latest : kept;
            latest = next;
            best = Math.abs(next.gap()) < Math.abs(best.gap()) ? next : best;
        }
        return best;
    }
}
