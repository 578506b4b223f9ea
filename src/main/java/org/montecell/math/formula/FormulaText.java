package org.montecell.math.formula;

import org.montecell.math.check.InvalidInputException;

/**
 * A formula as the user wrote it, known to be well formed.
 *
 * @param label what refusals call it
 */
public record FormulaText(String label, String text, Syntax tree) {
    public static FormulaText parse(String label, String text) {
        return new FormulaText(label, text, new Parser(label, text).formula());
    }

    /** A refusal that points at a part of the formula. */
    public InvalidInputException error(Syntax at, String problem) {
        return Parser.error(label, text, at.position(), problem);
    }
}
