package org.montecell.workbook.formula.builtin;

import java.util.function.Predicate;
import org.montecell.workbook.formula.value.ErrorSignal;
import org.montecell.workbook.formula.value.NotComputed;
import org.montecell.workbook.formula.value.Operand.Cells;
import org.montecell.workbook.formula.value.Operand.Empty;
import org.montecell.workbook.formula.value.Operand.Err;
import org.montecell.workbook.formula.value.Operand.Scalar;
import org.montecell.workbook.formula.value.Operand.Text;
import org.montecell.workbook.formula.value.Ordering;
import org.montecell.workbook.formula.value.Wildcards;

/** The ways of finding a value in a row or a column. Each gives a position from 0, or -1. */
final class Searches {
    private Searches() {}

    /** The first equal value, where text may have wildcards. */
    static int exact(Scalar key, Cells line) {
        return first(
                key instanceof Text text ? Wildcards.matcher(text.value()) : value -> Ordering.same(key, value),
                line,
                false);
    }

    static int first(Predicate<Scalar> test, Cells line, boolean backwards) {
        int length = length(line);
        for (int i = 0; i < length; i++) {
            int at = backwards ? length - 1 - i : i;
            if (test.test(line.nth(at))) {
                return backwards && i == 0 ? (int) line.size() - 1 : at;
            }
        }
        return -1;
    }

    /**
     * The last value that does not pass the key, by bisection. Values of other types are stepped over. On data out of
     * order the result depends on the probes, so these follow Excel's.
     *
     * @param direction 1 for rising data, and -1 for falling
     */
    static int sorted(Scalar key, Cells line, int direction) {
        int low = 0;
        int length = Ordering.sameType(key, line.nth(length(line) - 1)) ? (int) line.size() : length(line);
        int high = length - 1;
        int found = -1;
        while (low <= high) {
            int middle = (low + high) >>> 1;
            int probe = middle;
            while (probe <= high && !Ordering.sameType(key, line.nth(probe))) {
                probe++;
            }
            int order = probe > high ? 1 : direction * Ordering.exactly(line.nth(probe), key);
            if (order == 0) {
                while (direction > 0 && probe < high && Ordering.same(key, line.nth(probe + 1))) {
                    probe++;
                }
                while (direction < 0 && probe > low && Ordering.same(key, line.nth(probe - 1))) {
                    probe--;
                }
                return probe;
            }
            if (order < 0) {
                found = probe;
                low = probe + 1;
            } else {
                high = middle - 1;
            }
        }
        return found;
    }

    /**
     * The search of XLOOKUP and XMATCH.
     *
     * @param match 0 for equal, -1 or 1 for else the next smaller or larger, and 2 for wildcards
     * @param search 1 or -1 to go from the first or the last, and 2 or -2 to bisect rising or falling data
     */
    static int extended(Scalar key, Cells line, int match, int search) {
        NotComputed.unless(match != 3, "it looks up a regular expression");
        ErrorSignal.require(line.rows() == 1 || line.columns() == 1, Err.VALUE);
        ErrorSignal.require(
                match >= -1 && match <= 2 && search != 0 && Math.abs(search) <= (match == 2 ? 1 : 2), Err.VALUE);
        if (Math.abs(search) == 2) {
            return bisected(key, line, match, search / 2);
        }
        Scalar wanted = key instanceof Empty ? Empty.BLANK : key;
        int equal = first(
                match == 2 && key instanceof Text text
                        ? Wildcards.matcher(text.value())
                        : value -> Ordering.same(wanted, value),
                line,
                search < 0);
        if (equal >= 0 || Math.abs(match) != 1) {
            return equal;
        }
        int best = -1;
        int length = length(line);
        for (int i = 0; i < length; i++) {
            int at = search < 0 ? length - 1 - i : i;
            Scalar value = line.nth(at);
            if (!(value instanceof Err)
                    && match * Ordering.exactly(value, key) > 0
                    && (best < 0 || match * Ordering.exactly(value, line.nth(best)) < 0)) {
                best = at;
            }
        }
        return best;
    }

    private static int bisected(Scalar key, Cells line, int match, int direction) {
        int low = 0;
        int high = (int) line.size() - 1;
        int equal = -1;
        while (low <= high) {
            int middle = (low + high) >>> 1;
            int order = direction * Ordering.exactly(line.nth(middle), key);
            equal = order == 0 ? middle : equal;
            // Of equal values, it finds the one that is first in rising order.
            if (order < 0 || (order == 0 && direction < 0)) {
                low = middle + 1;
            } else {
                high = middle - 1;
            }
        }
        if (equal >= 0 || match == 0) {
            return equal;
        }
        int next = match * direction > 0 ? low : high;
        return next < line.size() ? next : -1;
    }

    /** Up to where its values only repeat. */
    private static int length(Cells line) {
        return line.columns() == 1 ? line.varyingRows() : line.columns();
    }
}
