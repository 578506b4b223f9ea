package org.montecell.math.expression;

/** What a node computes. */
sealed interface Node {

    /** The same number in every lane. */
    record Constant(double value) implements Node {}

    /** An array that the caller supplies. */
    record External(int index) implements Node {}

    /** An operation on earlier nodes. One with fewer than three operands repeats its first. */
    record Step(Operation operation, int a, int b, int c) implements Node {}
}
