package org.montecell.math.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.montecell.math.check.InvalidInputException;

/**
 * Parses spreadsheet arithmetic. From the loosest: comparisons, + and -, * and /, ^, %, and a sign. So -2^2 is 4 and
 * 2^3^2 is 64, as in a spreadsheet.
 */
final class Parser {
    private static final int SHOWN = 20;
    private static final int MAX_NESTING = 64;

    /** Excel's limit too. */
    private static final int MAX_LENGTH = 8192;

    /** This bounds the recursion along a chain such as 1+1+1. */
    private static final int MAX_OPERATORS = 400;

    private static final List<List<String>> LEVELS =
            List.of(List.of("<=", ">=", "<>", "<", ">", "="), List.of("+", "-"), List.of("*", "/"), List.of("^"));
    private static final Pattern NUMBER = Pattern.compile("(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d+)?");
    private static final Pattern NAME = Pattern.compile("[\\p{L}_][\\p{L}\\d_.]*");

    private final String label;
    private final String text;
    private int next;
    private int depth;
    private int operators;

    Parser(String label, String text) {
        this.label = label;
        this.text = text.replace('\u2212', '-');
    }

    Syntax formula() {
        if (text.length() > MAX_LENGTH) {
            throw new InvalidInputException(label + " is over the limit of " + MAX_LENGTH + " characters");
        }
        accept("=");
        Syntax tree = binary(0);
        if (position() <= text.length()) {
            throw error("an operator is expected");
        }
        return tree;
    }

    private Syntax binary(int level) {
        if (level == LEVELS.size()) {
            return signed();
        }
        Syntax left = binary(level + 1);
        while (true) {
            int at = position();
            Optional<String> operator = LEVELS.get(level).stream()
                    .filter(symbol -> text.startsWith(symbol, next))
                    .findFirst();
            if (operator.isEmpty()) {
                return left;
            }
            accept(operator.get());
            left = operation(at, operator.get(), left, binary(level + 1));
        }
    }

    private Syntax signed() {
        int at = position();
        boolean negative = false;
        for (boolean minus = accept("-"); minus || accept("+"); minus = accept("-")) {
            negative ^= minus;
        }
        Syntax value = primary();
        while (accept("%")) {
            value = operation(at, "/", value, new Syntax.Literal(at, 100));
        }
        return negative ? operation(at, "-", value) : value;
    }

    private Syntax primary() {
        int at = position();
        Optional<String> number = accept(NUMBER);
        if (number.isPresent()) {
            double value = Double.parseDouble(number.get());
            if (Double.isInfinite(value)) {
                throw error(label, text, at, "the number is too large");
            }
            return new Syntax.Literal(at, value);
        }
        Optional<String> name = accept(NAME).map(word -> word.toUpperCase(Locale.ROOT));
        if (!accept("(")) {
            return new Syntax.Name(at, name.orElseThrow(() -> error("a number, a name or ( is expected")));
        }
        if (++depth > MAX_NESTING) {
            throw error("brackets are nested beyond the limit of " + MAX_NESTING + " deep");
        }
        List<Syntax> arguments = new ArrayList<>(List.of(binary(0)));
        while (name.isPresent() && (accept(",") || accept(";"))) {
            arguments.add(binary(0));
        }
        if (!accept(")")) {
            throw error(name.isPresent() ? "an operator, a comma or ) is expected" : "an operator or ) is expected");
        }
        depth--;
        return name.isPresent() ? new Syntax.Call(at, name.get(), arguments) : arguments.get(0);
    }

    private Syntax operation(int at, String symbol, Syntax... operands) {
        if (++operators > MAX_OPERATORS) {
            throw error("there are more than the limit of " + MAX_OPERATORS + " operators");
        }
        return new Syntax.Call(at, symbol, List.of(operands));
    }

    /** Skips space, and gives the position of what follows. */
    private int position() {
        while (next < text.length()
                && (Character.isWhitespace(text.charAt(next)) || Character.isSpaceChar(text.charAt(next)))) {
            next++;
        }
        return next + 1;
    }

    private boolean accept(String symbol) {
        boolean found = text.startsWith(symbol, position() - 1);
        next += found ? symbol.length() : 0;
        return found;
    }

    private Optional<String> accept(Pattern pattern) {
        Matcher match = pattern.matcher(text).region(position() - 1, text.length());
        if (!match.lookingAt()) {
            return Optional.empty();
        }
        next = match.end();
        return Optional.of(match.group());
    }

    private InvalidInputException error(String problem) {
        return error(label, text, position(), problem);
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
