package org.montecell.workbook.formula.builtin;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.montecell.workbook.formula.call.Args;
import org.montecell.workbook.formula.call.BuiltinFamily;
import org.montecell.workbook.formula.value.Coercion;
import org.montecell.workbook.formula.value.Criteria;
import org.montecell.workbook.formula.value.ErrorSignal;
import org.montecell.workbook.formula.value.NotComputed;
import org.montecell.workbook.formula.value.Operand.Empty;
import org.montecell.workbook.formula.value.Operand.Err;
import org.montecell.workbook.formula.value.Operand.Num;
import org.montecell.workbook.formula.value.Operand.Scalar;
import org.montecell.workbook.formula.value.Operand.Text;
import org.montecell.workbook.formula.value.Ordering;
import org.montecell.workbook.formula.value.Reference;
import org.montecell.workbook.formula.value.TypedText;
import org.montecell.workbook.formula.value.WorkbookDates;

/** DSUM and its kin. A table has headings, and so has the range of criteria, whose rows are alternatives. */
final class DatabaseBuiltins {
    /** In the order of SUBTOTAL's numbers. */
    private static final List<String> NAMES = List.of(
            "DAVERAGE", "DCOUNT", "DCOUNTA", "DMAX", "DMIN", "DPRODUCT", "DSTDEV", "DSTDEVP", "DSUM", "DVAR", "DVARP");

    private DatabaseBuiltins() {}

    static void addTo(BuiltinFamily family) {
        NAMES.forEach(name -> family.number(
                name, "rvr", args -> ConditionalBuiltins.statistic(NAMES.indexOf(name) + 1, selected(args), 0)));
        family.add("DGET", "rvr", args -> {
            List<Scalar> values = selected(args);
            return values.isEmpty() ? Err.VALUE : values.size() > 1 ? Err.NUM : values.get(0);
        });
    }

    /** The field's values that are not blank, in the records that meet the criteria. */
    private static List<Scalar> selected(Args args) {
        Reference table = args.reference(0);
        Reference criteria = args.reference(2);
        NotComputed.unless(
                args.scalar(1) instanceof Num || args.scalar(1) instanceof Text,
                "it gives a database function no field");
        int field = args.scalar(1) instanceof Num ? args.integer(1) - 1 : column(table, args.scalar(1));
        ErrorSignal.require(
                field >= 0 && field < table.columns() && table.rows() > 1 && criteria.rows() > 1, Err.VALUE);
        IntPredicate[] alternatives = IntStream.range(1, Math.max(2, criteria.varyingRows()))
                .mapToObj(row -> test(table, criteria, row, args.dates()))
                .toArray(IntPredicate[]::new);
        return IntStream.range(1, table.usedRows())
                .filter(row -> Arrays.stream(alternatives).anyMatch(test -> test.test(row)))
                .mapToObj(row -> table.at(row, field))
                .filter(value -> !(value instanceof Empty))
                .toList();
    }

    private static int column(Reference table, Scalar heading) {
        return IntStream.range(0, table.usedColumns())
                .filter(i ->
                        !(heading instanceof Empty || heading instanceof Err) && Ordering.same(heading, table.at(0, i)))
                .findFirst()
                .orElse(-1);
    }

    private static IntPredicate test(Reference table, Reference criteria, int criteriaRow, WorkbookDates dates) {
        List<IntPredicate> tests = new ArrayList<>();
        for (int i = 0; i < criteria.usedColumns(); i++) {
            Scalar criterion = criteria.at(criteriaRow, i);
            if (!(criterion instanceof Empty)) {
                int column = column(table, criteria.at(0, i));
                NotComputed.unless(
                        column >= 0 && !criterion.equals(Text.EMPTY),
                        "it gives a database function a criterion that is computed for each record, or is empty text");
                Predicate<Scalar> meets = Criteria.of(
                        isPrefix(criterion, dates) ? new Text(Coercion.text(criterion) + "*") : criterion, dates);
                tests.add(row -> meets.test(table.at(row, column)));
            }
        }
        return row -> tests.stream().allMatch(test -> test.test(row));
    }

    /** Here, text with no operator matches whatever starts with it. */
    private static boolean isPrefix(Scalar criterion, WorkbookDates dates) {
        return criterion instanceof Text text
                && "<>=".indexOf(text.value().charAt(0)) < 0
                && TypedText.number(text.value(), dates).isEmpty();
    }
}
