package org.montecell.math.formula;

import org.montecell.math.check.InvalidInputException;

/**
 * A formula as the user wrote it, known to be well formed.
 *
 * @param label what refusals call it
 */
public record FormulaText(String label, String text, Syntax tree) {
    private static final int SHOWN = 20;

    public static FormulaText parse(String label, String text) {
        return new FormulaText(label, text, new Parser(label, text).formula());
    }

    /** A refusal that points at a part of the formula. */
    public InvalidInputException error(Syntax at, String problem) {
        return error(label, text, at.position(), problem);
    }

    static InvalidInputException error(String label, String text, int position, String problem) {
        String rest = text.substring(position - 1);
        String where = rest.isEmpty()
                ? "at its end"
                : "at character " + position + " (\""
                        + (rest.length() > SHOWN ? rest.substring(0, SHOWN) + "..." : rest).replaceAll("\\p{Cc}", " ")
                        + "\")";
        return new InvalidInputException(label + " " + where + ": " + problem);
    }
}
