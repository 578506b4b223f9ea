package org.montecell.math.correlation;

/** Two variables, as the position of their entry above the diagonal, counted from 0. */
public record Pair(int row, int column) {}
