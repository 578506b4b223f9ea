package org.montecell.workbook.formula.builtin;

import java.util.ArrayList;
import java.util.List;
import org.montecell.workbook.formula.call.Args;
import org.montecell.workbook.formula.call.BuiltinFamily;
import org.montecell.workbook.formula.call.Samples;
import org.montecell.workbook.formula.value.ArrayValue;
import org.montecell.workbook.formula.value.Coercion;
import org.montecell.workbook.formula.value.ErrorSignal;
import org.montecell.workbook.formula.value.Operand;
import org.montecell.workbook.formula.value.Operand.Cells;
import org.montecell.workbook.formula.value.Operand.Empty;
import org.montecell.workbook.formula.value.Operand.Err;
import org.montecell.workbook.formula.value.Operand.Scalar;
import org.montecell.workbook.formula.value.Operand.Text;

/** Splitting text at delimiters. */
final class SplitBuiltins {
    /** Where a delimiter starts, and where it has ended. */
    private record Gap(int start, int end) {}

    private SplitBuiltins() {}

    static void addTo(BuiltinFamily family) {
        family.add("TEXTBEFORE", "va[nnne]", args -> beside(args, true));
        family.add("TEXTAFTER", "va[nnne]", args -> beside(args, false));
        family.add("TEXTSPLIT", "va[avve]", SplitBuiltins::split);
    }

    private static List<String> delimiters(Args args, int index) {
        return Samples.all(args.cells(index)).stream().map(Coercion::text).toList();
    }

    /** They do not overlap, and are found from the start or from the end. */
    private static List<Gap> gaps(String text, List<String> delimiters, boolean anyCase, boolean backwards) {
        List<Gap> gaps = new ArrayList<>();
        int passed = 0;
        while (passed < text.length()) {
            int step = 1;
            for (String delimiter : delimiters) {
                int start = backwards ? text.length() - passed - delimiter.length() : passed;
                if (text.regionMatches(anyCase, start, delimiter, 0, delimiter.length())) {
                    gaps.add(new Gap(start, start + delimiter.length()));
                    step = Math.max(1, delimiter.length());
                    break;
                }
            }
            passed += step;
        }
        return gaps;
    }

    private static Operand beside(Args args, boolean before) {
        String text = args.text(0);
        List<String> delimiters = delimiters(args, 1);
        int instance = (int) Math.floor(args.number(2, 1));
        ErrorSignal.require(instance != 0 && (text.isEmpty() || Math.abs((long) instance) <= text.length()), Err.VALUE);
        ErrorSignal.require(
                !args.has(2)
                        || text.isEmpty()
                        || delimiters.stream().anyMatch(delimiter -> delimiter.length() <= text.length()),
                Err.VALUE);
        ErrorSignal.require(args.integer(4) == 0 || args.integer(4) == 1, Err.VALUE);
        int near = instance < 0 ? text.length() : 0;
        List<Gap> gaps = gaps(text, delimiters, args.number(3) != 0, instance < 0);
        if (args.number(4) != 0) {
            gaps.add(new Gap(text.length() - near, text.length() - near));
        }
        if (!delimiters.contains("") && Math.abs((long) instance) > gaps.size()) {
            return !args.has(5) ? Err.NA : args.scalar(5) instanceof Empty ? Text.EMPTY : args.scalar(5);
        }
        Gap gap = delimiters.contains("") ? new Gap(near, near) : gaps.get(Math.abs(instance) - 1);
        return new Text(before ? text.substring(0, gap.start()) : text.substring(gap.end()));
    }

    private static Cells split(Args args) {
        ErrorSignal.require(!args.text(0).isEmpty() && (args.has(1) || args.has(2)), Err.VALUE);
        List<List<String>> rows = pieces(args.text(0), args, 2).stream()
                .map(row -> pieces(row, args, 1))
                .filter(row -> !row.isEmpty())
                .toList();
        Scalar pad = args.has(5) ? args.scalar(5) : Err.NA;
        return ArrayValue.of(
                rows.size(),
                rows.stream().mapToInt(List::size).max().orElse(0),
                (row, column) ->
                        column < rows.get(row).size() ? new Text(rows.get(row).get(column)) : pad);
    }

    private static List<String> pieces(String text, Args args, int delimiterIndex) {
        List<String> delimiters = args.has(delimiterIndex) ? delimiters(args, delimiterIndex) : List.of();
        ErrorSignal.require(!delimiters.contains(""), Err.VALUE);
        List<String> pieces = new ArrayList<>();
        int start = 0;
        for (Gap gap : gaps(text, delimiters, args.truth(4, false), false)) {
            pieces.add(text.substring(start, gap.start()));
            start = gap.end();
        }
        pieces.add(text.substring(start));
        pieces.removeIf(piece -> piece.isEmpty() && args.truth(3, false));
        return pieces;
    }
}
