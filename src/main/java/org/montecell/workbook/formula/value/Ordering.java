package org.montecell.workbook.formula.value;

import java.text.Normalizer;
import java.util.regex.Pattern;
import org.montecell.workbook.formula.value.Operand.Bool;
import org.montecell.workbook.formula.value.Operand.Empty;
import org.montecell.workbook.formula.value.Operand.Err;
import org.montecell.workbook.formula.value.Operand.Num;
import org.montecell.workbook.formula.value.Operand.Scalar;
import org.montecell.workbook.formula.value.Operand.Text;

/** Excel's order of values: numbers, then text in any letter case, then FALSE and TRUE. */
public final class Ordering {
    /** The signs that sort before digits and letters, in order. Hyphens and apostrophes only break ties. */
    private static final String SIGNS = " \u00a0!\"#$%&()*,./:;?@[\\]^_`{|}~+<=>";

    private static final Pattern IGNORED = Pattern.compile("[-'\\p{M}]");

    private Ordering() {}

    /** As the comparison operators do: a blank takes the other's type, and numbers count to 15 digits. */
    public static int compare(Scalar left, Scalar right) {
        Scalar a = ErrorSignal.checked(left) instanceof Empty ? blankLike(right) : left;
        Scalar b = ErrorSignal.checked(right) instanceof Empty ? blankLike(left) : right;
        if (a instanceof Num x
                && b instanceof Num y
                && x.value() != y.value()
                && Math.abs(x.value() - y.value()) < 1e-14 * Math.abs(x.value())) {
            return Coercion.shown(x.value()).compareTo(Coercion.shown(y.value()));
        }
        return exactly(a, b);
    }

    /** As lookups and sorts do: every bit of a number counts. Errors and then blanks come last. */
    public static int exactly(Scalar left, Scalar right) {
        if (left instanceof Num a && right instanceof Num b) {
            return Double.compare(a.value() + 0.0, b.value() + 0.0);
        }
        if (left instanceof Text a && right instanceof Text b) {
            return texts(a.value(), b.value());
        }
        return Integer.compare(rank(left), rank(right));
    }

    /** Whether a lookup takes them for the same. */
    public static boolean same(Scalar left, Scalar right) {
        if (left instanceof Num a) {
            return right instanceof Num b && a.value() == b.value();
        }
        return (left instanceof Text a && right instanceof Text b)
                ? a.value().equalsIgnoreCase(b.value())
                : left.equals(right);
    }

    /** Equal for values that are the {@link #same}. */
    public static Scalar key(Scalar value) {
        return value instanceof Text text ? new Text(folded(text.value())) : value;
    }

    public static boolean sameType(Scalar left, Scalar right) {
        return left.getClass() == right.getClass();
    }

    /** Text with letter case removed, and its length unchanged. */
    public static String folded(String text) {
        char[] letters = text.toCharArray();
        for (int i = 0; i < letters.length; i++) {
            letters[i] = Character.toLowerCase(Character.toUpperCase(letters[i]));
        }
        return new String(letters);
    }

    private static Scalar blankLike(Scalar other) {
        return other instanceof Text ? Text.EMPTY : other instanceof Bool ? Bool.FALSE : Num.ZERO;
    }

    private static int rank(Scalar value) {
        if (value instanceof Bool) {
            return value == Bool.TRUE ? 3 : 2;
        }
        return value instanceof Num
                ? 0
                : value instanceof Text ? 1 : value instanceof Err error ? 3 + error.type() : Integer.MAX_VALUE;
    }

    private static int texts(String left, String right) {
        if (left.equalsIgnoreCase(right)) {
            return 0;
        }
        String a = letters(left);
        String b = letters(right);
        for (int i = 0; i < Math.min(a.length(), b.length()); i++) {
            if (a.charAt(i) != b.charAt(i)) {
                return Integer.compare(weight(a.charAt(i)), weight(b.charAt(i)));
            }
        }
        int order = a.length() != b.length() ? a.length() - b.length() : left.length() - right.length();
        return order != 0 ? order : folded(left).compareTo(folded(right));
    }

    /** Without case, accents, hyphens and apostrophes. */
    private static String letters(String text) {
        boolean plain = text.chars().allMatch(letter -> letter < 128 && letter != '-' && letter != '\'');
        return folded(
                plain
                        ? text
                        : IGNORED.matcher(Normalizer.normalize(text, Normalizer.Form.NFD))
                                .replaceAll(""));
    }

    private static int weight(char letter) {
        int sign = SIGNS.indexOf(letter);
        if (sign >= 0) {
            return sign;
        }
        return SIGNS.length() + letter + (Character.isLetterOrDigit(letter) ? Character.MAX_VALUE : 0);
    }
}
