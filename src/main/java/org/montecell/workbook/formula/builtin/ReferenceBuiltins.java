package org.montecell.workbook.formula.builtin;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.poi.ss.SpreadsheetVersion;
import org.apache.poi.ss.util.CellReference;
import org.montecell.workbook.formula.call.Args;
import org.montecell.workbook.formula.call.BuiltinFamily;
import org.montecell.workbook.formula.call.Caller;
import org.montecell.workbook.formula.value.Area;
import org.montecell.workbook.formula.value.ArrayValue;
import org.montecell.workbook.formula.value.ErrorSignal;
import org.montecell.workbook.formula.value.Operand;
import org.montecell.workbook.formula.value.Operand.Cells;
import org.montecell.workbook.formula.value.Operand.Empty;
import org.montecell.workbook.formula.value.Operand.Err;
import org.montecell.workbook.formula.value.Operand.Num;
import org.montecell.workbook.formula.value.Reference;
import org.montecell.workbook.formula.value.ReferenceList;

/** The functions that make references, or ask about them. */
final class ReferenceBuiltins {
    private static final Pattern R1C1 =
            Pattern.compile("(?i)(R(?:\\[(-?\\d{1,7})]|(\\d{1,7}))?)?(C(?:\\[(-?\\d{1,7})]|(\\d{1,7}))?)?");
    private static final Pattern PLAIN_SHEET =
            Pattern.compile("(\\[[\\w.]+])?(?![A-Za-z]{1,3}\\d+$|(?i:R\\d*C?\\d*|C\\d*)$)([\\p{L}_][\\p{L}\\w.]*)?");

    private ReferenceBuiltins() {}

    static void addTo(BuiltinFamily family) {
        family.add("INDEX", "ak[kk]", ReferenceBuiltins::index);
        family.add("OFFSET", "gnn[nn]", ReferenceBuiltins::offset);
        family.add(
                "INDIRECT",
                "v[v]",
                args -> args.caller()
                        .resolve(args.trueUnlessListed(1) ? args.text(0) : inA1Style(args.text(0), args.caller())));
        family.add("ROW", "[r]", args -> positions(args, true));
        family.add("COLUMN", "[r]", args -> positions(args, false));
        family.number("ROWS", "a", args -> args.cells(0).rows());
        family.number("COLUMNS", "a", args -> args.cells(0).columns());
        family.number("AREAS", "r", args -> ReferenceList.areasOf(args.get(0)).size());
        family.text("ADDRESS", "nn[nvv]", ReferenceBuiltins::address);
        // Files store @x, A1#, A.:.B, A.:B and A:.B as these calls.
        family.add("SINGLE", "a", args -> {
            Area home = args.caller().cells().area();
            return args.get(0) instanceof Reference range
                    ? range.intersectedAt(home.top(), home.left())
                    : args.scalar(0);
        });
        family.add("ANCHORARRAY", "r", args -> {
            Reference anchor = args.reference(0);
            Optional<Area> spill =
                    anchor.sheet().spill(anchor.area().top(), anchor.area().left());
            return spill.isPresent() && anchor.size() == 1 ? new Reference(anchor.sheet(), spill.get()) : Err.REF;
        });
        family.add("_TRO_ALL", "r", args -> trimmed(args.cells(0), 3, 3));
        family.add("_TRO_LEADING", "r", args -> trimmed(args.cells(0), 1, 1));
        family.add("_TRO_TRAILING", "r", args -> trimmed(args.cells(0), 2, 2));
        family.add("TRIMRANGE", "a[nn]", args -> trimmed(args.cells(0), args.integer(1, 3), args.integer(2, 3)));
    }

    private static Operand index(Args args) {
        int area = args.integer(3, 1);
        List<? extends Cells> areas = args.get(0) instanceof ReferenceList list ? list.areas() : List.of(args.cells(0));
        ErrorSignal.require(area >= 1, Err.VALUE);
        ErrorSignal.require(area <= areas.size(), Err.REF);
        Cells cells = areas.get(area - 1);
        boolean along = args.count() == 2 && cells.rows() == 1;
        int row = along ? 0 : args.integer(1);
        int column = args.integer(along ? 1 : 2);
        ErrorSignal.require(row >= 0 && column >= 0, Err.VALUE);
        ErrorSignal.require(row <= cells.rows() && column <= cells.columns(), Err.REF);
        // One index into a range of several rows and columns is an error, but into such an array it gives a row.
        ErrorSignal.require(
                args.count() > 2 || along || cells.columns() == 1 || !(cells instanceof Reference), Err.REF);
        return ShapeBuiltins.part(
                cells,
                Math.max(0, row - 1),
                Math.max(0, column - 1),
                row == 0 ? cells.rows() : 1,
                column == 0 ? cells.columns() : 1);
    }

    /** A negative height or width runs up or to the left. */
    private static Operand offset(Args args) {
        Reference from = args.reference(0);
        int top = from.area().top() + args.integer(1);
        int left = from.area().left() + args.integer(2);
        int rows = extent(args.number(3, from.rows()));
        int columns = extent(args.number(4, from.columns()));
        Area area =
                Area.between(top, left, top + rows - Integer.signum(rows), left + columns - Integer.signum(columns));
        return rows != 0 && columns != 0 && area.fits(args.caller().limits())
                ? new Reference(from.sheet(), area)
                : Err.REF;
    }

    /** A fraction is dropped, but one below 1 counts as 1. */
    private static int extent(double size) {
        return (int) (Math.signum(size) * Math.max(1, Math.min(1e9, Math.abs(size))));
    }

    private static Operand positions(Args args, boolean rows) {
        Area area = (args.has(0) ? args.reference(0) : args.caller().cells()).area();
        int count = rows ? area.rows() : area.columns();
        int first = 1 + (rows ? area.top() : area.left());
        return count == 1 || !args.mode().spreads()
                ? new Num(first)
                : ArrayValue.of(rows ? count : 1, rows ? 1 : count, (row, column) -> new Num(first + row + column));
    }

    private static String inA1Style(String text, Caller caller) {
        int bang = text.lastIndexOf('!') + 1;
        List<String> ends = new ArrayList<>();
        boolean wholeLine = false;
        for (String end : text.substring(bang).split(":", -1)) {
            Matcher parts = R1C1.matcher(end);
            if (end.isEmpty() || !parts.matches()) {
                ErrorSignal.require(!end.matches("(?i)\\$?[A-Z]{1,3}\\$?\\d+"), Err.REF);
                return text;
            }
            Area home = caller.cells().area();
            int row = coordinate(parts, 2, home.top(), caller.limits().getMaxRows());
            int column = coordinate(parts, 5, home.left(), caller.limits().getMaxColumns());
            ends.add((parts.group(4) == null ? "" : CellReference.convertNumToColString(column))
                    + (parts.group(1) == null ? "" : Integer.toString(row + 1)));
            wholeLine = parts.group(1) == null || parts.group(4) == null;
        }
        return text.substring(0, bang)
                + String.join(":", ends)
                + (wholeLine && ends.size() == 1 ? ":" + ends.get(0) : "");
    }

    private static int coordinate(Matcher parts, int group, int home, int limit) {
        if (parts.group(group + 1) == null) {
            return Math.floorMod(home + (parts.group(group) == null ? 0 : Integer.parseInt(parts.group(group))), limit);
        }
        int index = Integer.parseInt(parts.group(group + 1)) - 1;
        ErrorSignal.require(index >= 0 && index < limit, Err.REF);
        return index;
    }

    private static String address(Args args) {
        int row = args.integer(0);
        int column = args.integer(1);
        int style = args.integer(2, 1);
        boolean a1 = args.truth(3, true);
        boolean fixedRow = style <= 2;
        boolean fixedColumn = style % 2 == 1;
        SpreadsheetVersion limits = args.caller().limits();
        ErrorSignal.require(
                style >= 1
                        && style <= 4
                        && Math.abs(row) <= limits.getMaxRows()
                        && Math.abs(column) <= limits.getMaxColumns(),
                Err.VALUE);
        ErrorSignal.require((row >= 1 || !(a1 || fixedRow)) && (column >= 1 || !(a1 || fixedColumn)), Err.VALUE);
        String cell = a1
                ? new CellReference(row - 1, column - 1, fixedRow, fixedColumn).formatAsString()
                : "R" + relative(row, fixedRow) + "C" + relative(column, fixedColumn);
        String sheet = args.text(4);
        return !args.has(4)
                ? cell
                : (PLAIN_SHEET.matcher(sheet).matches() ? sheet : "'" + sheet.replace("'", "''") + "'") + "!" + cell;
    }

    private static String relative(int number, boolean fixed) {
        return fixed ? Integer.toString(number) : number == 0 ? "" : "[" + number + "]";
    }

    /** In each mode, 1 trims the blanks that lead, 2 those that trail, and 3 both. */
    private static Operand trimmed(Cells cells, int rowMode, int columnMode) {
        ErrorSignal.require(rowMode >= 0 && rowMode <= 3 && columnMode >= 0 && columnMode <= 3, Err.VALUE);
        Area used = null;
        int rows = cells instanceof Reference range ? range.usedRows() : cells.rows();
        int columns = cells instanceof Reference range ? range.usedColumns() : cells.columns();
        for (int row = 0; row < rows; row++) {
            for (int column = 0; column < columns; column++) {
                if (!(cells.at(row, column) instanceof Empty)) {
                    used = used == null ? Area.cell(row, column) : used.span(Area.cell(row, column));
                }
            }
        }
        if (used == null) {
            return rowMode == 0 && columnMode == 0 ? cells : Err.REF;
        }
        int top = rowMode % 2 == 1 ? used.top() : 0;
        int left = columnMode % 2 == 1 ? used.left() : 0;
        return ShapeBuiltins.part(
                cells,
                top,
                left,
                (rowMode >= 2 ? used.bottom() + 1 : cells.rows()) - top,
                (columnMode >= 2 ? used.right() + 1 : cells.columns()) - left);
    }
}
