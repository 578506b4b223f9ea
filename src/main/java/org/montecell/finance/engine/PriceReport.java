package org.montecell.finance.engine;

import java.util.List;
import java.util.stream.Stream;
import org.montecell.finance.engine.sampling.Estimate;
import org.montecell.finance.engine.sampling.Sampling;

/**
 * A price, and what a validator needs to judge and reproduce it.
 *
 * @param sampling the paths that gave it
 * @param steps the number of time steps on each path
 * @param scheme how the model took them
 * @param techniques the variance reduction used
 * @param warnings reasons to doubt the price or its standard error
 */
public record PriceReport(
        Estimate price,
        Sampling sampling,
        int steps,
        String scheme,
        List<String> techniques,
        List<String> warnings,
        List<Figure> figures) {
    /** A further number that the method has to report. */
    public record Figure(String name, double value, Unit unit) {
        public Figure(String name, double value) {
            this(name, value, Unit.NONE);
        }

        public static Figure amount(String name, double value) {
            return new Figure(name, value, Unit.AMOUNT);
        }

        public static Figure error(String name, double value) {
            return new Figure(name, value, Unit.ERROR);
        }
    }

    /** How a figure grows with the notional: not at all, with it, or with its size. */
    public enum Unit {
        NONE,
        AMOUNT,
        ERROR
    }

    public PriceReport {
        figures = List.copyOf(figures);
        techniques = List.copyOf(techniques);
        warnings = List.copyOf(warnings);
    }

    /** With further warnings and figures. */
    public PriceReport with(List<String> moreWarnings, List<Figure> moreFigures) {
        return new PriceReport(
                price,
                sampling,
                steps,
                scheme,
                techniques,
                Stream.concat(warnings.stream(), moreWarnings.stream()).toList(),
                Stream.concat(figures.stream(), moreFigures.stream()).toList());
    }
}
