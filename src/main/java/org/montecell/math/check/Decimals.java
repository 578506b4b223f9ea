package org.montecell.math.check;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/** Numbers as text, the same in every locale. */
public final class Decimals {
    private Decimals() {}

    /** Text that reads back as exactly this number: {@code 100}, {@code 0.0001}, {@code 1.5E-12}. */
    public static String exact(double value) {
        return Double.isFinite(value) ? text(BigDecimal.valueOf(value)) : Double.toString(value);
    }

    /** The number to so many significant digits, for people to read. */
    public static String rounded(double value, int digits) {
        return Double.isFinite(value) ? text(BigDecimal.valueOf(value).round(new MathContext(digits))) : exact(value);
    }

    /** A count with its thousands marked: {@code 21,201}. */
    public static String grouped(long count) {
        return String.format(Locale.ROOT, "%,d", count);
    }

    private static String text(BigDecimal value) {
        BigDecimal stripped = value.stripTrailingZeros();
        int integerDigits = stripped.precision() - stripped.scale();
        return integerDigits > 0 && integerDigits <= 16 ? stripped.toPlainString() : stripped.toString();
    }
}
