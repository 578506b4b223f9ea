package org.montecell.finance.path;

import java.util.Optional;
import org.montecell.finance.market.Schedule;

/**
 * A level of the first asset that a path must not reach.
 *
 * @param isAbove whether the path must stay below it
 * @param dates when it is watched; empty for all the time
 */
public record BarrierLevel(double level, boolean isAbove, Optional<Schedule> dates) {
    /** The distance to the safe side is sign·(level - price). */
    public double sign() {
        return isAbove ? 1 : -1;
    }

    /** How far a price is on the safe side. At 0 or less it has reached the barrier. */
    public double clearance(double price) {
        return sign() * (level - price);
    }
}
