package org.montecell.numerics.formula;

import java.util.List;

/** A parsed formula. Positions count characters from 1. */
public sealed interface Expression {
    int position();

    /** A number. */
    record Literal(int position, double value) implements Expression {}

    /** A name, in upper case. */
    record Name(int position, String name) implements Expression {}

    /** A function, in upper case, or an operator: a symbol with two arguments, or "-" with one. */
    record Call(int position, String name, List<Expression> arguments) implements Expression {
        public Call {
            arguments = List.copyOf(arguments);
        }
    }
}
