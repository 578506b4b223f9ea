package org.montecell.math.random.distribution;

/**
 * A positive variable's law at one x. Each tail is kept apart, since one minus the other would lose a small one.
 *
 * @param slope x times the density: the derivative of the lower tail in ln x
 */
record Tails(double lower, double upper, double slope) {
    static Tails fromLower(double lower, double slope) {
        double probability = Math.min(1, lower);
        return new Tails(probability, 1 - probability, slope);
    }

    static Tails fromUpper(double upper, double slope) {
        return fromLower(upper, slope).swapped();
    }

    Tails swapped() {
        return new Tails(upper, lower, slope);
    }
}
