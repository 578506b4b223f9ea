package org.montecell.catalogue.cell;

import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.montecell.math.check.InvalidInputException;

/**
 * Reads numbers as people type them, the same in every locale: {@code 5%}, {@code 25bp}, {@code 0,2}, {@code 1 000,5},
 * {@code 1,000.5}, {@code (3)}. A lone point is always the decimal mark. A lone comma is too, unless it could equally
 * mark thousands.
 */
public final class NumberText {
    private static final int MAX_LENGTH = 400;

    private static final Pattern SHAPE = Pattern.compile(
            "(?<sign>[+-]?) ?(?<digits>[0-9.,](?:[0-9.,' ]*[0-9.,])?)(?:e(?<exponent>[+-]?[0-9]{1,4}))? ?(?<unit>%|bps?)?",
            Pattern.CASE_INSENSITIVE);
    private static final Pattern PLAIN = Pattern.compile("[0-9]+[.,]?[0-9]*|[.,][0-9]+");
    private static final Pattern GROUPED = Pattern.compile(
            "(?<whole>[1-9][0-9]{0,2}(?<mark>[.,' ])[0-9]{3}(?:\\k<mark>[0-9]{3})*)(?:(?!\\k<mark>)[.,](?<fraction>[0-9]*))?");
    private static final Pattern AMBIGUOUS = Pattern.compile("[1-9][0-9]{0,2},[0-9]{3}");
    private static final Pattern SPACES = Pattern.compile("\\p{Zs}");
    private static final Pattern MINUSES = Pattern.compile("[\u2212\u2012\u2013\ufe63\uff0d]");

    private NumberText() {}

    /** The number, or a refusal that calls the text {@code name}. */
    public static double parse(String name, String text) {
        if (text.length() == 1 && text.charAt(0) >= '0' && text.charAt(0) <= '9') {
            return text.charAt(0) - '0'; // the usual default, which is read for every cell of a range
        }
        if (isAmbiguous(text)) {
            String typed = Words.strip(text);
            throw new InvalidInputException(name + " is " + Words.quote(text) + ", which is ambiguous: write "
                    + typed.replace(",", "") + " or " + typed.replace(',', '.'));
        }
        String hint = text.contains("=") ? " (semicolons separate keys)" : "";
        return read(text)
                .orElseThrow(() ->
                        new InvalidInputException(name + " is " + Words.quote(text) + ", but must be a number" + hint));
    }

    /** Whether the text spells a number, ambiguously or not. */
    public static boolean isNumber(String text) {
        return read(text).isPresent();
    }

    /** Whether its comma could be either the decimal mark or the thousands mark, as in {@code 1,000}. */
    public static boolean isAmbiguous(String text) {
        return text.contains(",")
                && shape(text)
                        .filter(parts ->
                                AMBIGUOUS.matcher(parts.group("digits")).matches())
                        .isPresent();
    }

    private static OptionalDouble read(String text) {
        Matcher parts = shape(text).orElse(null);
        String digits = parts == null ? null : plainDigits(parts.group("digits"));
        if (parts == null || digits == null) {
            return OptionalDouble.empty();
        }
        String unit = parts.group("unit");
        int exponent = parts.group("exponent") == null ? 0 : Integer.parseInt(parts.group("exponent"));
        // Moving the point before rounding makes 7% exactly the double that 0.07 is.
        double number = Double.parseDouble(
                parts.group("sign") + digits + "e" + (exponent - (unit == null ? 0 : unit.equals("%") ? 2 : 4)));
        return Double.isFinite(number) ? OptionalDouble.of(number + 0.0) : OptionalDouble.empty();
    }

    private static Optional<Matcher> shape(String text) {
        String typed = Words.strip(text);
        if (typed.length() > MAX_LENGTH) {
            return Optional.empty();
        }
        typed = MINUSES.matcher(SPACES.matcher(typed).replaceAll(" "))
                .replaceAll("-")
                .replace('\u2019', '\'');
        if (typed.startsWith("(") && typed.endsWith(")")) {
            typed = "-" + typed.substring(1, typed.length() - 1);
        }
        return Optional.of(SHAPE.matcher(typed)).filter(Matcher::matches);
    }

    private static @Nullable String plainDigits(String digits) {
        if (PLAIN.matcher(digits).matches()) {
            return digits.replace(',', '.');
        }
        Matcher grouped = GROUPED.matcher(digits);
        if (!grouped.matches()) {
            return null;
        }
        return grouped.group("whole").replace(grouped.group("mark"), "") + "."
                + Objects.requireNonNullElse(grouped.group("fraction"), "");
    }
}
