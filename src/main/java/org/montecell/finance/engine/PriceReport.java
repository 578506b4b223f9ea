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
    public record Figure(String name, double value) {}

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
