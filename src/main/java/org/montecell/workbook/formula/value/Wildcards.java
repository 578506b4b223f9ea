package org.montecell.workbook.formula.value;

import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.montecell.workbook.formula.value.Operand.Scalar;
import org.montecell.workbook.formula.value.Operand.Text;

/** A pattern in which * is any text, ? is any character, and ~ makes the next of these literal. Case is ignored. */
public final class Wildcards {
    private static final int ANY_TEXT = -1;
    private static final int ANY_CHARACTER = -2;

    private final int[] parts;

    public Wildcards(String pattern) {
        String text = Ordering.folded(pattern);
        IntStream.Builder read = IntStream.builder();
        int at = 0;
        while (at < text.length()) {
            char next = text.charAt(at++);
            if (next == '~' && at < text.length()) {
                read.add(text.charAt(at++));
            } else if (next != '~') {
                read.add(next == '*' ? ANY_TEXT : next == '?' ? ANY_CHARACTER : next);
            }
        }
        parts = read.build().toArray();
    }

    /** A test for text that matches the pattern whole. */
    public static Predicate<Scalar> matcher(String pattern) {
        if (pattern.indexOf('*') < 0 && pattern.indexOf('?') < 0 && pattern.indexOf('~') < 0) {
            return value -> value instanceof Text text && text.value().equalsIgnoreCase(pattern);
        }
        Wildcards wildcards = new Wildcards(pattern);
        return value -> value instanceof Text text && wildcards.matches(Ordering.folded(text.value()), 0, true);
    }

    /** Where the pattern first matches, at or after a position, or -1. */
    public int find(String text, int from) {
        String folded = Ordering.folded(text);
        int last = parts.length > 0 && parts[0] == ANY_TEXT ? from : text.length();
        return IntStream.rangeClosed(from, last)
                .filter(start -> matches(folded, start, false))
                .findFirst()
                .orElse(-1);
    }

    /** Only the latest star is ever retried, so the time is at most the product of the two lengths. */
    private boolean matches(String text, int start, boolean whole) {
        int part = 0;
        int at = start;
        int star = -1;
        int retry = 0;
        while (part < parts.length || (whole && at < text.length())) {
            if (part < parts.length && parts[part] == ANY_TEXT) {
                star = ++part;
                retry = at;
            } else if (part < parts.length
                    && at < text.length()
                    && (parts[part] == ANY_CHARACTER || parts[part] == text.charAt(at))) {
                part++;
                at++;
            } else if (star >= 0 && retry < text.length()) {
                part = star;
                at = ++retry;
            } else {
                return false;
            }
        }
        return true;
    }
}
