package org.montecell.workbook.formula;

import org.jspecify.annotations.Nullable;
import org.montecell.workbook.formula.value.Operand;

/**
 * What a part of a formula needs to find its variables, names and cells.
 *
 * @param variables those of the LETs and LAMBDAs around it
 * @param rowShift how far its relative references move: in a shared formula from the first cell, and in a name from A1
 * @param sheet the index of the sheet whose names it sees, or -1 for none
 */
record NameScope(@Nullable Variable variables, int rowShift, int columnShift, int sheet) {
    /** The innermost of a list. */
    record Variable(String name, Operand value, @Nullable Variable outer) {}

    /** How files mark a variable, and an optional parameter where it is declared. */
    private static final String VARIABLE = "_xlpm.";

    private static final String OPTIONAL = "_xlop.";

    static boolean isOptional(String name) {
        return name.regionMatches(true, 0, OPTIONAL, 0, OPTIONAL.length());
    }

    NameScope with(String name, Operand value) {
        return new NameScope(new Variable(bare(name), value, variables), rowShift, columnShift, sheet);
    }

    /** A variable that the file marks as one hides no function or name that is not so marked. */
    @Nullable
    Operand find(String name) {
        for (Variable variable = variables; variable != null; variable = variable.outer) {
            if (variable.name.equalsIgnoreCase(name)) {
                return variable.value;
            }
        }
        return null;
    }

    private static String bare(String name) {
        return isOptional(name) ? VARIABLE + name.substring(OPTIONAL.length()) : name;
    }
}
