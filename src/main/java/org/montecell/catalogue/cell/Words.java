package org.montecell.catalogue.cell;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.text.similarity.LevenshteinDistance;
import org.montecell.math.check.InvalidInputException;

/** Keywords and keys: matching them loosely, and suggesting the nearest. */
public final class Words {
    private static final Pattern SEPARATORS = Pattern.compile("[\\s\\p{Z}\\p{Pd}_]+");
    private static final Pattern CONTROLS = Pattern.compile("\\p{Cc}");
    private static final int MAX_QUOTED = 60;
    private static final int MAX_LISTED = 12;

    private Words() {}

    /** Removes surrounding space, including the non-breaking and invisible kinds that pasting brings. */
    public static String strip(String text) {
        int from = 0;
        int to = text.length();
        while (from < to && isSpace(text.charAt(from))) {
            from++;
        }
        while (to > from && isSpace(text.charAt(to - 1))) {
            to--;
        }
        return text.substring(from, to);
    }

    private static boolean isSpace(char c) {
        return Character.isWhitespace(c) || Character.isSpaceChar(c) || c == '\u200b' || c == '\ufeff';
    }

    /** The spelling by which words are compared: lower case, with underscores for spaces and hyphens. */
    public static String normalise(String text) {
        return (isPlainWord(text) ? text : SEPARATORS.matcher(strip(text)).replaceAll("_")).toLowerCase(Locale.ROOT);
    }

    /** Whether it holds only ASCII letters, digits and lone underscores, and so needs no regular expression. */
    private static boolean isPlainWord(String text) {
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c != '_' && (c > 'z' || !Character.isLetterOrDigit(c))) {
                return false;
            }
        }
        return !text.contains("__");
    }

    /** The keyword for a constant. */
    public static String of(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }

    /** The keywords of an enum, as a list for help text. */
    public static String choices(Class<? extends Enum<?>> type) {
        return Arrays.stream(type.getEnumConstants()).map(Words::of).collect(Collectors.joining(", "));
    }

    /** A user's text for a message: in quotes, on one line, and cut short. */
    public static String quote(String text) {
        String shown = text.length() > MAX_QUOTED
                ? text.substring(0, text.offsetByCodePoints(0, MAX_QUOTED / 2)) + "..."
                : text;
        return '"' + CONTROLS.matcher(shown).replaceAll(" ") + '"';
    }

    /** The option whose name matches the text. {@code what} names the text in the refusal. */
    public static <T> T choose(String what, String text, List<T> options, Function<T, String> name) {
        String wanted = normalise(text);
        for (T option : options) {
            if (name.apply(option).equalsIgnoreCase(wanted)) {
                return option;
            }
        }
        throw unknown(what, text, options.stream().map(name).toList());
    }

    /** The refusal of a word that is none of the valid ones. It offers the nearest. */
    public static InvalidInputException unknown(String what, String text, List<String> valid) {
        String wanted = normalise(text.substring(0, Math.min(text.length(), MAX_QUOTED)));
        String nearest = Collections.min(
                valid, Comparator.comparingDouble(word -> distance(wanted, word.toLowerCase(Locale.ROOT))));
        String all = valid.size() > 1 && valid.size() <= MAX_LISTED
                ? " The choices are " + String.join(", ", valid) + "."
                : "";
        return new InvalidInputException(what + " " + quote(text) + " is unknown. Did you mean " + nearest + "?" + all);
    }

    /** A word spelled out or cut short (volatility for vol) is nearer than its edit distance says. */
    private static double distance(String typed, String word) {
        int edits = LevenshteinDistance.getDefaultInstance().apply(typed, word);
        boolean related =
                Math.min(typed.length(), word.length()) >= 3 && (typed.contains(word) || word.contains(typed));
        return related ? 1 + edits / 1000.0 : edits;
    }
}
