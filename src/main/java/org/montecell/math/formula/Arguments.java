package org.montecell.math.formula;

import java.util.List;
import org.montecell.math.check.InvalidInputException;

/** What a function of the formula language may ask about a call of it. */
public interface Arguments {
    /** The call's arguments, of which there must be from {@code least} to {@code most}. */
    List<Term> of(Syntax.Call call, int least, int most);

    /** An argument that must be a fixed number. */
    double constant(Syntax.Call call, int argument);

    /** A refusal that points at a part of the formula. */
    InvalidInputException error(Syntax at, String problem);
}
