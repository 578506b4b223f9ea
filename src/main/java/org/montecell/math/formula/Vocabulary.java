package org.montecell.math.formula;

import java.util.Optional;

/** The names and functions that a formula has beyond the standard ones. */
public interface Vocabulary {
    /** The value of a name, given in upper case. */
    Optional<Term> name(String name);

    /** The value of a call, or empty if the function is not one of this scope's. */
    Optional<Term> call(Syntax.Call call, Arguments compiler);

    /** The names and functions, to list in a refusal. */
    String listing();
}
