package org.montecell.finance.path;

import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.montecell.finance.market.SwapCurves;

/** The values that observables have at time 0, before anything is bumped. */
public interface Today {
    double value(Observable observable);

    /** The model's curves, if it has any. */
    Optional<SwapCurves> swapCurves();

    static Today of(ToDoubleFunction<Observable> values, Optional<SwapCurves> curves) {
        return new Today() {
            @Override
            public double value(Observable observable) {
                return values.applyAsDouble(observable);
            }

            @Override
            public Optional<SwapCurves> swapCurves() {
                return curves;
            }
        };
    }

    /** The first asset's price. */
    default double spot() {
        return value(new Observable.Price(0, 0));
    }
}
