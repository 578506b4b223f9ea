package org.montecell.catalogue.cell;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.montecell.math.check.InvalidInputException;

/** The punctuation of text blocks: separators, brackets and double quotes, in both directions. */
public final class TextSyntax {
    private static final int MAX_NESTING = 64;
    private static final Pattern MONTH_AND_DAY =
            Pattern.compile("(?i)(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]{0,6}\\.? \\d{1,2}");

    private TextSyntax() {}

    /** Cuts the text at each separator that stands outside all brackets and quotes. The parts are stripped. */
    public static List<String> split(String text, String separators) {
        List<String> parts = new ArrayList<>();
        Deque<Integer> open = new ArrayDeque<>();
        boolean quoted = false;
        int start = 0;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == '"' || quoted) {
                quoted ^= c == '"';
            } else if (c == '[' || c == '(') {
                open.push(i);
                if (open.size() > MAX_NESTING) {
                    throw new InvalidInputException("brackets are nested beyond the limit of " + MAX_NESTING + " deep");
                }
            } else if (c == ']' || c == ')') {
                if (open.isEmpty() || text.charAt(open.pop()) != (c == ']' ? '[' : '(')) {
                    throw unmatched(text, i);
                }
            } else if (open.isEmpty() && separators.indexOf(c) >= 0) {
                parts.add(Words.strip(text.substring(start, i)));
                start = i + 1;
                Grid.requireSize(1, parts.size());
            }
        }
        if (quoted || !open.isEmpty()) {
            throw unmatched(text, quoted ? text.lastIndexOf('"') : open.pop());
        }
        parts.add(Words.strip(text.substring(start)));
        return parts;
    }

    private static InvalidInputException unmatched(String text, int position) {
        return new InvalidInputException("the " + text.charAt(position) + " at character " + (position + 1) + " of "
                + Words.quote(text) + " has no partner");
    }

    /** The value that a part spells: its text, less any enclosing quotes. */
    public static Value scalar(String part) {
        boolean quoted = part.length() >= 2 && part.startsWith("\"") && part.endsWith("\"");
        return Value.text(quoted ? part.substring(1, part.length() - 1).replace("\"\"", "\"") : part);
    }

    static boolean isList(String text) {
        return Words.strip(text).startsWith("[");
    }

    /** Whether a list is written as rows: {@code [[1, 2]]}. */
    static boolean isMatrix(String text) {
        return isList(text) && isList(Words.strip(text).substring(1));
    }

    /** The row that {@code [1, 2]} spells, or the rows of {@code [[1, 2], [3, 4]]}. */
    static Grid list(String text) {
        GridBuilder grid = new GridBuilder();
        for (String row : isMatrix(text) ? items(text) : List.of(text)) {
            for (String item : items(row)) {
                if (isList(item)) {
                    throw new InvalidInputException(
                            Words.quote(text) + " is neither a list [1, 2] nor a matrix [[1, 2], [3, 4]]");
                }
                grid.add(scalar(item));
            }
            grid.endRow();
        }
        return grid.build();
    }

    private static List<String> items(String list) {
        String text = split(list, "").get(0);
        if (!text.startsWith("[") || !text.endsWith("]")) {
            throw new InvalidInputException(Words.quote(text) + " must be a list in brackets, such as [1, 2]");
        }
        List<String> items = new ArrayList<>();
        for (String item : split(text.substring(1, text.length() - 1), ",")) {
            int last = items.size() - 1;
            // The comma in Oct 15, 2027 separates nothing.
            if (last >= 0
                    && item.length() == 4
                    && MONTH_AND_DAY.matcher(items.get(last)).matches()
                    && item.chars().allMatch(Character::isDigit)) {
                items.set(last, items.get(last) + ", " + item);
            } else {
                items.add(item);
            }
        }
        return items;
    }

    /** Text that reads back as the values: a scalar, a list or a matrix. */
    public static String write(Grid values) {
        if (values.cells() == 1) {
            return write(values.get(0, 0), ";\n\r");
        }
        List<String> rows = IntStream.range(0, values.rows())
                .mapToObj(row -> IntStream.range(0, values.columns())
                        .mapToObj(column -> write(values.get(row, column), ",;\n\r["))
                        .collect(Collectors.joining(", ", "[", "]")))
                .toList();
        return rows.size() == 1 ? rows.get(0) : "[" + String.join(", ", rows) + "]";
    }

    private static String write(Value value, String separators) {
        String text = Words.strip(value.display());
        return standsAlone(text, separators) ? text : '"' + text.replace("\"", "\"\"") + '"';
    }

    private static boolean standsAlone(String text, String separators) {
        if (text.contains("\"") || (isList(text) && separators.contains("["))) {
            return false;
        }
        try {
            return split(text, separators).size() == 1;
        } catch (InvalidInputException unbalanced) {
            return false;
        }
    }
}
