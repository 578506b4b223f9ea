package org.montecell.finance.product;

import java.util.List;
import java.util.Optional;
import org.montecell.finance.path.BarrierLevel;

/**
 * A contract that turns into another when the asset first reaches a barrier.
 *
 * @param levels any one of which sets it off
 * @param untouched what it is until then
 * @param touched what it is afterwards, if anything
 * @param paidAtHit an amount paid at that moment
 */
public record Trigger<P>(List<BarrierLevel> levels, P untouched, Optional<P> touched, double paidAtHit) {
    public Trigger {
        levels = List.copyOf(levels);
    }
}
