package org.montecell.workbook.formula.builtin;

import org.montecell.workbook.formula.call.Args;
import org.montecell.workbook.formula.call.BuiltinFamily;
import org.montecell.workbook.formula.value.ErrorSignal;
import org.montecell.workbook.formula.value.Operand;
import org.montecell.workbook.formula.value.Operand.Cells;
import org.montecell.workbook.formula.value.Operand.Empty;
import org.montecell.workbook.formula.value.Operand.Err;
import org.montecell.workbook.formula.value.Operand.Num;
import org.montecell.workbook.formula.value.Operand.Scalar;
import org.montecell.workbook.formula.value.Operand.Text;
import org.montecell.workbook.formula.value.Reference;

/** The functions that find a value. */
final class LookupBuiltins {
    private LookupBuiltins() {}

    static void addTo(BuiltinFamily family) {
        family.add("VLOOKUP", "krn[v]", args -> inTable(args, true));
        family.add("HLOOKUP", "krn[v]", args -> inTable(args, false));
        family.add("LOOKUP", "va[a]", LookupBuiltins::lookup);
        family.number("MATCH", "vr[n]", LookupBuiltins::match);
        family.number(
                "XMATCH",
                "va[nn]",
                args -> 1
                        + found(Searches.extended(
                                args.scalar(0), args.cells(1), args.integer(2, 0), args.integer(3, 1))));
        family.add("HYPERLINK", "v[v]", args -> args.scalar(args.has(1) ? 1 : 0));
        family.add("XLOOKUP", "vaa[rnn]", LookupBuiltins::extended);
    }

    private static int found(int position) {
        ErrorSignal.require(position >= 0, Err.NA);
        return position;
    }

    /** The older lookups take a blank for 0. */
    private static Scalar key(Args args) {
        return args.scalar(0) instanceof Empty ? Num.ZERO : args.scalar(0);
    }

    private static Cells firstLine(Cells table, boolean down) {
        return ShapeBuiltins.part(table, 0, 0, down ? table.rows() : 1, down ? 1 : table.columns());
    }

    private static Operand inTable(Args args, boolean down) {
        Cells table = args.cells(1);
        ErrorSignal.require(!(table instanceof Text), Err.VALUE);
        int index = args.integer(2) - 1;
        Cells keys = firstLine(table, down);
        int position =
                found(args.trueUnlessListed(3) ? Searches.sorted(key(args), keys, 1) : Searches.exact(key(args), keys));
        ErrorSignal.require(index >= 0, Err.VALUE);
        ErrorSignal.require(index < (down ? table.columns() : table.rows()), Err.REF);
        return down ? table.at(position, index) : table.at(index, position);
    }

    private static Operand lookup(Args args) {
        Cells table = args.cells(1);
        boolean down = table.rows() >= table.columns();
        int position = found(Searches.sorted(key(args), firstLine(table, down), 1));
        if (!args.has(2)) {
            return down ? table.at(position, table.columns() - 1) : table.at(table.rows() - 1, position);
        }
        Cells results = args.cells(2);
        ErrorSignal.require(results.rows() == 1 || results.columns() == 1, Err.NA);
        if (results instanceof Reference range) {
            // A range that is too short is read beyond its end.
            return range.rows() > 1 ? range.at(position, 0) : range.at(0, position);
        }
        return position < results.size() ? results.nth(position) : Err.NA;
    }

    private static double match(Args args) {
        Cells line = args.cells(1);
        ErrorSignal.require(line.rows() == 1 || line.columns() == 1, Err.NA);
        int direction = (int) Math.signum(args.listed(2, 1));
        return 1
                + found(direction == 0 ? Searches.exact(key(args), line) : Searches.sorted(key(args), line, direction));
    }

    private static Operand extended(Args args) {
        Cells keys = args.cells(1);
        Cells results = args.cells(2);
        boolean down = keys.columns() == 1 && keys.rows() == results.rows();
        ErrorSignal.require(down || (keys.rows() == 1 && keys.columns() == results.columns()), Err.VALUE);
        int position = Searches.extended(args.scalar(0), keys, args.integer(4, 0), args.integer(5, 1));
        if (position < 0) {
            return args.has(3) ? args.get(3) : Err.NA;
        }
        return down
                ? ShapeBuiltins.part(results, position, 0, 1, results.columns())
                : ShapeBuiltins.part(results, 0, position, results.rows(), 1);
    }
}
