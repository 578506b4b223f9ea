package org.montecell.workbook.formula.builtin;

import java.util.ArrayList;
import java.util.List;
import org.apache.poi.ss.SpreadsheetVersion;
import org.montecell.workbook.formula.call.Args;
import org.montecell.workbook.formula.call.BuiltinFamily;
import org.montecell.workbook.formula.call.Samples;
import org.montecell.workbook.formula.value.ArrayValue;
import org.montecell.workbook.formula.value.Coercion;
import org.montecell.workbook.formula.value.ErrorSignal;
import org.montecell.workbook.formula.value.NotComputed;
import org.montecell.workbook.formula.value.Operand.Cells;
import org.montecell.workbook.formula.value.Operand.Empty;
import org.montecell.workbook.formula.value.Operand.Err;
import org.montecell.workbook.formula.value.Operand.Num;
import org.montecell.workbook.formula.value.Operand.Scalar;
import org.montecell.workbook.formula.value.Reference;
import org.montecell.workbook.formula.value.ReferenceList;

/** The functions that make, cut and join arrays. */
final class ShapeBuiltins {
    private ShapeBuiltins() {}

    static void addTo(BuiltinFamily family) {
        family.add("TRANSPOSE", "c", args -> transposed(args.cells(0)));
        family.add("SEQUENCE", "n[nnn]", args -> {
            int columns = args.integer(1, 1);
            double start = args.number(2, 1);
            double step = args.number(3, 1);
            return sized(args, (row, column) -> Num.of(start + ((double) row * columns + column) * step));
        });
        family.add("RANDARRAY", "[nnnnv]", ShapeBuiltins::random);
        family.add("TAKE", "an[n]", args -> cut(args, true));
        family.add("DROP", "an[n]", args -> cut(args, false));
        family.add("EXPAND", "an[ne]", args -> {
            Cells cells = args.cells(0);
            int rows = args.integer(1, cells.rows());
            int columns = args.integer(2, cells.columns());
            ErrorSignal.require(rows >= cells.rows() && columns >= cells.columns(), Err.VALUE);
            Scalar pad = args.has(3) ? args.scalar(3) : Err.NA;
            return ArrayValue.of(
                    rows,
                    columns,
                    (row, column) -> row < cells.rows() && column < cells.columns() ? cells.at(row, column) : pad);
        });
        family.add(
                "VSTACK",
                "a(a)",
                args -> stacked(args.from(0).stream().map(Coercion::cells).toList()));
        family.add(
                "HSTACK",
                "a(a)",
                args -> transposed(stacked(args.from(0).stream()
                        .map(Coercion::cells)
                        .map(ShapeBuiltins::transposed)
                        .toList())));
        family.add("TOCOL", "a[nv]", ShapeBuiltins::flattened);
        family.add("TOROW", "a[nv]", args -> transposed(flattened(args)));
        family.add("WRAPROWS", "an[e]", ShapeBuiltins::wrapped);
        family.add("WRAPCOLS", "an[e]", args -> transposed(wrapped(args)));
    }

    /** So many rows and columns from a position. That of a reference is a reference. */
    static Cells part(Cells cells, int top, int left, int rows, int columns) {
        if (cells instanceof Reference range) {
            return range.part(top, left, rows, columns);
        }
        return rows == 1 && columns == 1
                ? cells.at(top, left)
                : ArrayValue.repeating(
                        rows,
                        columns,
                        Math.max(1, cells.varyingRows() - top),
                        (row, column) -> cells.at(top + row, left + column));
    }

    static Cells transposed(Cells cells) {
        return cells instanceof Scalar
                ? cells
                : ArrayValue.of(cells.columns(), cells.rows(), (row, column) -> cells.at(column, row));
    }

    private static Cells sized(Args args, ArrayValue.Element element) {
        int rows = args.integer(0, 1);
        int columns = args.integer(1, 1);
        ErrorSignal.require(
                rows >= 0
                        && columns >= 0
                        && rows <= SpreadsheetVersion.EXCEL2007.getMaxRows()
                        && columns <= SpreadsheetVersion.EXCEL2007.getMaxRows(),
                Err.VALUE);
        return ArrayValue.of(rows, columns, element);
    }

    private static Cells random(Args args) {
        double low = args.number(2, 0);
        double high = args.number(3, 1);
        boolean whole = args.truth(4, false);
        ErrorSignal.require(low <= high && (!whole || (low % 1 == 0 && high % 1 == 0)), Err.VALUE);
        return sized(args, (row, column) -> {
            double draw = args.caller().random("RANDARRAY");
            return Num.of(low + (whole ? Math.floor(draw * (high - low + 1)) : draw * (high - low)));
        });
    }

    private static Cells cut(Args args, boolean takes) {
        Cells cells = args.cells(0);
        int[] starts = new int[2];
        int[] sizes = {cells.rows(), cells.columns()};
        for (int axis = 0; axis < 2; axis++) {
            int count = args.integer(axis + 1, takes ? sizes[axis] : 0);
            int named = Math.min(Math.abs(count), sizes[axis]);
            int kept = takes ? named : sizes[axis] - named;
            ErrorSignal.require(kept > 0, Err.CALC);
            starts[axis] = (count < 0) == takes ? sizes[axis] - kept : 0;
            sizes[axis] = kept;
        }
        return part(cells, starts[0], starts[1], sizes[0], sizes[1]);
    }

    /** One above another, with #N/A beside the narrower ones. */
    private static Cells stacked(List<Cells> parts) {
        int columns = parts.stream().mapToInt(Cells::columns).max().orElseThrow();
        ArrayValue.requireSize(parts.stream().mapToDouble(Cells::rows).sum(), columns);
        List<Scalar> values = new ArrayList<>();
        for (Cells part : parts) {
            for (int i = 0; i < part.rows() * columns; i++) {
                values.add(i % columns < part.columns() ? part.at(i / columns, i % columns) : Err.NA);
            }
        }
        return ArrayValue.of(values.size() / columns, columns, (row, column) -> values.get(row * columns + column));
    }

    private static Cells flattened(Args args) {
        int ignored = args.integer(1, 0);
        ErrorSignal.require(ignored >= 0 && ignored <= 3, Err.VALUE);
        NotComputed.unless(!(args.get(0) instanceof ReferenceList), "it gives TOCOL or TOROW several areas");
        Cells cells = args.truth(2, false) ? transposed(args.cellsOrError(0)) : args.cellsOrError(0);
        return ArrayValue.column(Samples.all(cells).stream()
                .filter(value ->
                        !(value instanceof Empty && ignored % 2 == 1) && !(value instanceof Err && ignored >= 2))
                .toList());
    }

    private static Cells wrapped(Args args) {
        Cells line = args.cells(0);
        int width = args.integer(1);
        ErrorSignal.require(line.rows() == 1 || line.columns() == 1, Err.VALUE);
        ErrorSignal.domain(width >= 1);
        if (line instanceof Scalar) {
            return line;
        }
        Scalar pad = args.has(2) ? args.scalar(2) : Err.NA;
        return ArrayValue.of(
                (int) ((line.size() + width - 1) / width),
                width,
                (row, column) -> row * width + column < line.size() ? line.nth(row * width + column) : pad);
    }
}
