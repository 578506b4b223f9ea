package org.montecell.workbook.formula.call;

import java.util.Arrays;
import java.util.List;

/**
 * A function's parameters, a letter for each {@link Kind}. Optional ones stand in square brackets, and a group that may
 * repeat in round ones: SUMIFS is {@code gge(ge)}.
 *
 * @param repeating how many of the last kinds may repeat
 */
public record Signature(List<Kind> kinds, int required, int repeating) {
    private static final int MOST_ARGUMENTS = 255;

    /** How a parameter takes its argument. Given an array, the first five call the function for each element. */
    public enum Kind {
        /** A number, converted from text or a logical value if need be. */
        NUMBER('n'),
        /** A number as the Analysis ToolPak takes it: a logical value or a range of several cells is #VALUE!. */
        TOOLPAK('w'),
        /** Any one value. An error is the result. */
        VALUE('v'),
        /** As {@link #VALUE}, but a plain formula's SUMPRODUCT does not reach it. */
        KEY('k'),
        /** Any one value, even an error. */
        ANY('e'),
        /** A range or array, whole. */
        RANGE('r'),
        /** As {@link #RANGE}, and computed as an array even in a plain formula. */
        ARRAY('a'),
        /** As {@link #RANGE}, but an array of references calls the function for each. */
        EACH_RANGE('g'),
        /** What decides an IF: one value or an array of them. */
        CONDITION('c'),
        /** A {@link Deferred}. */
        LAZY('l');

        private final char letter;

        Kind(char letter) {
            this.letter = letter;
        }

        public boolean isScalar() {
            return compareTo(ANY) <= 0;
        }

        /** The mode in which the argument is computed. */
        public ArrayMode within(ArrayMode outer) {
            return switch (this) {
                case ARRAY -> outer == ArrayMode.ARRAY ? outer : ArrayMode.FORCED;
                case KEY, CONDITION, LAZY -> outer == ArrayMode.FORCED ? ArrayMode.DOUBTFUL : outer;
                case RANGE, EACH_RANGE ->
                    outer == ArrayMode.VALUE || outer == ArrayMode.OUTERMOST ? ArrayMode.SINGLE : outer;
                default -> outer == ArrayMode.SINGLE ? ArrayMode.VALUE : outer;
            };
        }

        /** Refuses an array where a plain formula in Excel has been seen to take only its first element. */
        public void requireSpreads(ArrayMode outer, boolean constant) {
            ArrayMode.requireClear(
                    this == KEY
                            ? outer == ArrayMode.ARRAY || outer == ArrayMode.OUTERMOST
                            : this != CONDITION || constant || outer != ArrayMode.VALUE);
        }
    }

    static Signature of(String letters) {
        List<Kind> kinds = letters.chars()
                .filter(Character::isLetter)
                .mapToObj(letter -> Arrays.stream(Kind.values())
                        .filter(kind -> kind.letter == letter)
                        .findFirst()
                        .orElseThrow())
                .toList();
        int group = letters.indexOf('(');
        return new Signature(
                kinds, letters.replaceFirst("[\\[(].*", "").length(), group < 0 ? 0 : letters.length() - group - 2);
    }

    public boolean takes(int arguments) {
        return arguments >= required && arguments <= (repeating == 0 ? kinds.size() : MOST_ARGUMENTS);
    }

    public Kind kind(int index) {
        int first = kinds.size() - repeating;
        return kinds.get(index < kinds.size() ? index : first + (index - first) % repeating);
    }
}
