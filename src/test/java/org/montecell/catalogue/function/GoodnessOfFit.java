package org.montecell.catalogue.function;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.montecell.Formulas;
import org.montecell.math.numerics.Moments;

/** Tests of a sample against a distribution function. */
final class GoodnessOfFit {
    private GoodnessOfFit() {}

    /** Kolmogorov's test, given the distribution function at each draw. The bound fails one true sample in 16,000. */
    static void assertUniform(double[] probabilities) {
        double[] sorted = Arrays.stream(probabilities).sorted().toArray();
        int n = sorted.length;
        double gap = IntStream.range(0, n)
                .filter(i -> i == n - 1 || sorted[i] != sorted[i + 1]) // a count's ties are one step
                .mapToDouble(i -> Math.abs((i + 1.0) / n - sorted[i]))
                .max()
                .orElseThrow();
        assertThat(gap * Math.sqrt(n)).isLessThan(2.28);
    }

    /** Within four standard errors, of at most 0.05 or 5%. */
    static void assertMean(DoubleStream sample, double expected) {
        double[] values = sample.toArray();
        Moments moments = Moments.of(values, values.length);
        Formulas.assertAgrees(
                moments.mean(), moments.standardError(), expected, 1e-12, 0.05 * Math.max(1, Math.abs(expected)));
    }

    /** Within four binomial standard errors. */
    static void assertShare(long hits, int trials, double probability) {
        assertThat((double) hits / trials)
                .isCloseTo(probability, within(4 * Math.sqrt(probability * (1 - probability) / trials) + 1e-12));
    }
}
