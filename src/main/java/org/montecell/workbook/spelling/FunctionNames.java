package org.montecell.workbook.spelling;

import java.util.function.UnaryOperator;

/** Finds the functions that a formula calls, in the syntax of Excel or of LibreOffice. */
public final class FunctionNames {
    private FunctionNames() {}

    /**
     * The formula with the name of each called function replaced. Text in quotes, sheet names and table columns stay as
     * they are, even where they look like a call.
     */
    public static String replace(String formula, UnaryOperator<String> rename) {
        StringBuilder result = new StringBuilder();
        int start = 0;
        while (start < formula.length()) {
            int end = endOfToken(formula, start);
            String token = formula.substring(start, end);
            result.append(isNamePart(token.charAt(0)) && opensCall(formula, end) ? rename.apply(token) : token);
            start = end;
        }
        return result.toString();
    }

    private static int endOfToken(String formula, int start) {
        char first = formula.charAt(start);
        if (first == '"' || first == '\'') {
            // A doubled quote reads as two quoted tokens in a row, which comes to the same.
            int close = formula.indexOf(first, start + 1);
            return close < 0 ? formula.length() : close + 1;
        }
        if (first == '[') {
            return endOfBrackets(formula, start);
        }
        int end = start + 1;
        while (isNamePart(first) && end < formula.length() && isNamePart(formula.charAt(end))) {
            end++;
        }
        return end;
    }

    /** Inside a table reference, an apostrophe escapes the next character. */
    private static int endOfBrackets(String formula, int start) {
        int depth = 0;
        int at = start;
        do {
            char next = formula.charAt(at);
            depth += next == '[' ? 1 : next == ']' ? -1 : 0;
            at += next == '\'' ? 2 : 1;
        } while (depth > 0 && at < formula.length());
        return Math.min(at, formula.length());
    }

    private static boolean opensCall(String formula, int from) {
        int at = from;
        while (at < formula.length() && formula.charAt(at) == ' ') {
            at++;
        }
        return formula.startsWith("(", at);
    }

    private static boolean isNamePart(char character) {
        return Character.isLetterOrDigit(character) || character == '_' || character == '.';
    }
}
