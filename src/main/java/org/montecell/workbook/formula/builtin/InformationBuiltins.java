package org.montecell.workbook.formula.builtin;

import java.util.Locale;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import org.apache.poi.ss.util.CellReference;
import org.montecell.catalogue.cell.Words;
import org.montecell.workbook.formula.call.Args;
import org.montecell.workbook.formula.call.BuiltinFamily;
import org.montecell.workbook.formula.value.Area;
import org.montecell.workbook.formula.value.ArrayValue;
import org.montecell.workbook.formula.value.Coercion;
import org.montecell.workbook.formula.value.ErrorSignal;
import org.montecell.workbook.formula.value.LambdaValue;
import org.montecell.workbook.formula.value.NotComputed;
import org.montecell.workbook.formula.value.Operand;
import org.montecell.workbook.formula.value.Operand.Bool;
import org.montecell.workbook.formula.value.Operand.Cells;
import org.montecell.workbook.formula.value.Operand.Empty;
import org.montecell.workbook.formula.value.Operand.Err;
import org.montecell.workbook.formula.value.Operand.Num;
import org.montecell.workbook.formula.value.Operand.Scalar;
import org.montecell.workbook.formula.value.Operand.Text;
import org.montecell.workbook.formula.value.Reference;
import org.montecell.workbook.formula.value.ReferenceList;
import org.montecell.workbook.formula.value.SheetCells;
import org.montecell.workbook.spelling.FunctionNames;

/** The functions that ask what a value or a cell is. */
final class InformationBuiltins {
    private InformationBuiltins() {}

    static void addTo(BuiltinFamily family) {
        family.logical("ISBLANK", "e", args -> args.scalar(0) instanceof Empty);
        family.logical("ISERR", "e", args -> args.scalar(0) instanceof Err error && error != Err.NA);
        family.logical("ISERROR", "e", args -> args.scalar(0) instanceof Err);
        family.logical("ISNA", "e", args -> args.scalar(0) == Err.NA);
        family.logical("ISLOGICAL", "e", args -> args.scalar(0) instanceof Bool);
        family.logical("ISNUMBER", "e", args -> args.scalar(0) instanceof Num);
        family.logical("ISTEXT", "e", args -> args.scalar(0) instanceof Text);
        family.logical("ISNONTEXT", "e", args -> !(args.scalar(0) instanceof Text));
        family.logical("ISEVEN", "w", args -> args.whole(0) % 2 == 0);
        family.logical("ISODD", "w", args -> args.whole(0) % 2 != 0);
        family.logical("ISREF", "r", args -> args.get(0) instanceof Reference || args.get(0) instanceof ReferenceList);
        family.add("NA", "", args -> Err.NA);
        family.add("ERROR.TYPE", "e", args -> args.scalar(0) instanceof Err error ? new Num(error.type()) : Err.NA);
        family.add(
                "N",
                "g",
                args -> firstOfRange(
                        args,
                        value -> value instanceof Text ? Num.ZERO : new Num(Coercion.number(value, args.dates()))));
        family.add(
                "T",
                "g",
                args -> firstOfRange(
                        args, value -> value instanceof Text || value instanceof Err ? value : Text.EMPTY));
        family.number("TYPE", "r", InformationBuiltins::type);
        family.add(
                "ISFORMULA",
                "r",
                args -> eachCell(args, (sheet, cell) -> Bool.of(sheet.isFormula(cell.top(), cell.left()))));
        family.add("FORMULATEXT", "r", args -> eachCell(args, InformationBuiltins::formulaText));
        family.number("SHEET", "[r]", InformationBuiltins::sheet);
        family.number(
                "SHEETS",
                "[r]",
                args -> args.has(0)
                        ? ReferenceList.areasOf(args.get(0)).stream()
                                .map(area -> area.sheet().index())
                                .distinct()
                                .count()
                        : args.caller().sheetCount());
        family.add("CELL", "v[g]", InformationBuiltins::cell);
    }

    /** N and T read only the first cell of a range, but every element of an array. */
    private static Cells firstOfRange(Args args, UnaryOperator<Scalar> conversion) {
        Cells cells = args.cellsOrError(0);
        return ArrayValue.map(cells instanceof Reference ? cells.at(0, 0) : cells, conversion);
    }

    private static double type(Args args) {
        if (args.get(0) instanceof LambdaValue) {
            return 128;
        }
        Cells cells = args.cellsOrError(0);
        if (cells instanceof Reference range && range.size() > 1 && !args.mode().spreads()) {
            cells = range.intersectedAt(
                    args.caller().cells().area().top(),
                    args.caller().cells().area().left());
        }
        if (cells.size() > 1 || cells instanceof ArrayValue) {
            return 64;
        }
        Scalar value = cells.at(0, 0);
        return value instanceof Text ? 2 : value instanceof Bool ? 4 : value instanceof Err ? 16 : 1;
    }

    private static Cells eachCell(Args args, BiFunction<SheetCells, Area, Scalar> question) {
        Reference range = args.reference(0);
        boolean spreads = range.size() > 1 && args.mode().spreads();
        return ArrayValue.of(
                spreads ? range.rows() : 1,
                spreads ? range.columns() : 1,
                (row, column) -> question.apply(
                        range.sheet(), range.part(row, column, 1, 1).area()));
    }

    private static Scalar formulaText(SheetCells sheet, Area cell) {
        if (!sheet.isFormula(cell.top(), cell.left())) {
            return Err.NA;
        }
        String text = FunctionNames.replace(
                sheet.formula(cell.top(), cell.left()),
                name -> name.matches("_xlfn\\.(SINGLE|ANCHORARRAY|_TRO.*)")
                        ? name
                        : name.replaceFirst("^_xlfn\\.(_xlws\\.)?", ""));
        NotComputed.unless(
                !text.matches("(?s).*(_xl|\\[).*"),
                "it asks for the text of a formula that Excel shows otherwise than it is stored");
        return new Text("=" + text);
    }

    private static double sheet(Args args) {
        if (args.get(0) instanceof Scalar name && args.has(0)) {
            return args.caller()
                            .sheet(Coercion.text(name))
                            .orElseThrow(() -> new ErrorSignal(Err.NA))
                            .index()
                    + 1;
        }
        return (args.has(0)
                                ? ReferenceList.areasOf(args.get(0)).get(0)
                                : args.caller().cells())
                        .sheet()
                        .index()
                + 1;
    }

    private static Operand cell(Args args) {
        NotComputed.unless(args.has(1), "it calls CELL for the cell that is selected");
        Reference cell = args.reference(1).part(0, 0, 1, 1);
        String kind = args.text(0).toLowerCase(Locale.ROOT);
        if (kind.equals("address")
                && cell.sheet().index() == args.caller().cells().sheet().index()) {
            return new Text(new CellReference(cell.area().top(), cell.area().left(), true, true).formatAsString());
        }
        return switch (kind) {
            case "row" -> new Num(cell.area().top() + 1);
            case "col" -> new Num(cell.area().left() + 1);
            case "contents" -> cell.at(0, 0);
            case "type" -> new Text(cell.at(0, 0) instanceof Empty ? "b" : cell.at(0, 0) instanceof Text ? "l" : "v");
            default ->
                throw new NotComputed("it calls CELL for " + Words.quote(kind) + ", which is not available here");
        };
    }
}
