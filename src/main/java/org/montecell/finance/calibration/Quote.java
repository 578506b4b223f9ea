package org.montecell.finance.calibration;

import java.util.HashMap;
import java.util.Map;
import org.montecell.finance.analytic.TerminalLaw;
import org.montecell.finance.model.Model;
import org.montecell.math.check.InvalidInputException;

/** A market price that a model is to match. */
public interface Quote {
    /** Model prices, which quotes of the same expiry may share work to find. */
    final class Prices {
        private final Model model;
        private final Map<Double, TerminalLaw> laws = new HashMap<>();

        public Prices(Model model) {
            this.model = model;
        }

        public Model model() {
            return model;
        }

        TerminalLaw law(double expiry) {
            return laws.computeIfAbsent(
                    expiry,
                    time -> model.terminalLaw(time)
                            .orElseThrow(() -> new InvalidInputException("the model has no formula for options")));
        }
    }

    /** The model's volatility less the market's, to first order. It is smooth everywhere, so a search starts on it. */
    double approximateError(Prices prices);

    default boolean isApproximateErrorExact() {
        return false;
    }

    /** The model's implied volatility less the market's: what a fit minimises and reports. */
    double error(Prices prices);
}
