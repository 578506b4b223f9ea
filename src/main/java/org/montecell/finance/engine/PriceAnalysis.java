package org.montecell.finance.engine;

import java.util.Optional;
import java.util.OptionalDouble;
import org.montecell.finance.engine.sampling.Estimate;

/**
 * A report with the figures that take further runs.
 *
 * @param varianceRatio how many times more plain pseudo-random paths the same error would take; empty if either is 0
 * @param dualityGap how far above the price the true value of an exercisable product can be, if that was asked for
 */
public record PriceAnalysis(PriceReport report, OptionalDouble varianceRatio, Optional<Estimate> dualityGap) {}
