package org.montecell.catalogue.schema.matrix;

import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.montecell.catalogue.cell.Grid;
import org.montecell.catalogue.cell.NumberText;
import org.montecell.catalogue.cell.Value;
import org.montecell.catalogue.cell.Words;

/** What a cell of a table or a matrix is: a number, a label, or a way of saying that there is no value. */
final class Cells {
    /** As people, R, pandas, databases, Bloomberg and FRED write it. */
    private static final Set<String> GAPS = Set.of("na", "n/a", "n.a.", "nan", "null", "#n/a_n/a", ".");

    private static final Pattern DASHES = Pattern.compile("[\\p{Pd}\\u2212]{1,3}");

    private static final Pattern SUMMARY = Pattern.compile(
            "(^|[^a-z])((sub|grand)?totals?|totale|sum|summe|gesamt|σ|average|avg|mean|median|st_?dev|std|sd|deviation|var|variance"
                    + "|vol|volatility|min|minimum|max|maximum|count|[ymq]td|cumulative)($|[^a-z])");

    private Cells() {}

    static IntStream filledIn(Grid grid, int row) {
        return IntStream.range(0, grid.columns())
                .filter(column -> !grid.get(row, column).isBlank());
    }

    static boolean isNumber(Value cell) {
        return cell instanceof Value.Numeric || (cell instanceof Value.Text text && NumberText.isNumber(text.text()));
    }

    /** NaN unless it plainly holds one. */
    static double numberIn(Value cell) {
        if (cell instanceof Value.Numeric numeric) {
            return numeric.number();
        }
        return isNumber(cell) && !NumberText.isAmbiguous(cell.display())
                ? NumberText.parse("a cell", cell.display())
                : Double.NaN;
    }

    static boolean isWord(Value cell) {
        return cell instanceof Value.Text && !isNumber(cell);
    }

    static boolean isLabel(Value cell) {
        return isWord(cell) && !isGap(cell) && !isDash(cell);
    }

    /** Whether it could label a total, a mean or the like. */
    static boolean isSummary(Value label) {
        return isLabel(label)
                && SUMMARY.matcher(Words.normalise(label.display())).find();
    }

    static boolean isGap(Value cell) {
        return cell.isBlank() || (cell instanceof Value.Text text && GAPS.contains(Words.normalise(text.text())));
    }

    /** A dash marks what is left out, but accounts also show 0 as one. */
    static boolean isDash(Value cell) {
        return cell instanceof Value.Text text
                && DASHES.matcher(Words.strip(text.text())).matches();
    }

    static boolean isLeftOut(Value cell) {
        return isGap(cell) || isDash(cell);
    }
}
