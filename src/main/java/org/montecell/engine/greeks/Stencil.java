package org.montecell.engine.greeks;

import java.util.List;

/** Finite-difference weights for a unit step. They apply to f(offset) - f(0), so the node at 0 is left out. */
record Stencil(List<Stencil.Node> nodes) {
    /** The weights of one point in the first and second derivatives. */
    record Node(int offset, double slope, double curvature) {}

    /** Fourth order, so a bump can be wide enough to smooth a kink and still leave no visible bias. */
    static final Stencil WIDE = new Stencil(List.of(
            new Node(-2, 1.0 / 12, -1.0 / 12),
            new Node(-1, -8.0 / 12, 16.0 / 12),
            new Node(1, 8.0 / 12, 16.0 / 12),
            new Node(2, -1.0 / 12, -1.0 / 12)));

    /** Second order, for steps so small that the difference is the derivative. */
    static final Stencil NARROW = new Stencil(List.of(new Node(-1, -0.5, 1), new Node(1, 0.5, 1)));

    /** Second order in the slope, for time and for an input at the edge of its range. */
    static final Stencil ONE_SIDED = new Stencil(List.of(new Node(1, 2, -2), new Node(2, -0.5, 1)));
}
