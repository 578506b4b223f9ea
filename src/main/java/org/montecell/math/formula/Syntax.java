package org.montecell.math.formula;

import java.util.List;

/** A parsed formula. Positions count characters from 1. */
public sealed interface Syntax {
    int position();

    /** A number. */
    record Literal(int position, double value) implements Syntax {}

    /** A name, in upper case. */
    record Name(int position, String name) implements Syntax {}

    /** A function, in upper case, or an operator: a symbol with two arguments, or "-" with one. */
    record Call(int position, String name, List<Syntax> arguments) implements Syntax {
        public Call {
            arguments = List.copyOf(arguments);
        }
    }
}
