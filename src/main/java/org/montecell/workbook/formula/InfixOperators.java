package org.montecell.workbook.formula;

import java.util.List;
import java.util.stream.Stream;
import org.montecell.workbook.formula.builtin.MathBuiltins;
import org.montecell.workbook.formula.syntax.FormulaNode.Infix;
import org.montecell.workbook.formula.value.Area;
import org.montecell.workbook.formula.value.ArrayValue;
import org.montecell.workbook.formula.value.Coercion;
import org.montecell.workbook.formula.value.ErrorSignal;
import org.montecell.workbook.formula.value.NotComputed;
import org.montecell.workbook.formula.value.Operand;
import org.montecell.workbook.formula.value.Operand.Bool;
import org.montecell.workbook.formula.value.Operand.Cells;
import org.montecell.workbook.formula.value.Operand.Err;
import org.montecell.workbook.formula.value.Operand.Num;
import org.montecell.workbook.formula.value.Operand.Scalar;
import org.montecell.workbook.formula.value.Operand.Text;
import org.montecell.workbook.formula.value.Ordering;
import org.montecell.workbook.formula.value.Reference;
import org.montecell.workbook.formula.value.ReferenceArray;
import org.montecell.workbook.formula.value.ReferenceList;
import org.montecell.workbook.formula.value.SheetCells;
import org.montecell.workbook.formula.value.WorkbookDates;

/** The operators between two operands. Those on values work element by element. */
final class InfixOperators {
    private InfixOperators() {}

    /** If it is the formula's {@code last} operation, a sum that nearly cancels is 0. */
    static Cells onValues(Infix operator, Cells left, Cells right, boolean last, WorkbookDates dates) {
        if (left.size() == 1 && right.size() == 1) {
            return apply(operator, left.at(0, 0), right.at(0, 0), last, dates);
        }
        return ArrayValue.across(
                List.of(left, right),
                (row, column) ->
                        apply(operator, left.stretched(row, column), right.stretched(row, column), last, dates));
    }

    private static Scalar apply(Infix operator, Scalar left, Scalar right, boolean last, WorkbookDates dates) {
        if (left instanceof Err) {
            return left;
        }
        try {
            return switch (operator) {
                case EQUAL -> Bool.of(equal(left, right));
                case NOT_EQUAL -> Bool.of(!equal(left, right));
                case LESS -> Bool.of(Ordering.compare(left, right) < 0);
                case AT_MOST -> Bool.of(Ordering.compare(left, right) <= 0);
                case GREATER -> Bool.of(Ordering.compare(left, right) > 0);
                case AT_LEAST -> Bool.of(Ordering.compare(left, right) >= 0);
                case JOIN -> Text.of(Coercion.text(left) + Coercion.text(right));
                default -> arithmetic(operator, Coercion.number(left, dates), Coercion.number(right, dates), last);
            };
        } catch (ErrorSignal signal) {
            return signal.error();
        }
    }

    /** Two texts need not be put in order to tell. */
    private static boolean equal(Scalar left, Scalar right) {
        return (left instanceof Text && right instanceof Text)
                ? Ordering.same(left, right)
                : Ordering.compare(left, right) == 0;
    }

    private static Scalar arithmetic(Infix operator, double left, double right, boolean last) {
        return switch (operator) {
            case ADD -> Num.of(last ? Coercion.finalSum(left, right) : left + right);
            case SUBTRACT -> Num.of(last ? Coercion.finalSum(left, -right) : left - right);
            case MULTIPLY -> Num.of(left * right);
            case DIVIDE -> right == 0 ? Err.DIV0 : Num.of(left / right);
            default -> Num.of(MathBuiltins.power(left, right));
        };
    }

    static Operand onReferences(Infix operator, Operand left, Operand right) {
        NotComputed.unless(
                !(left instanceof ReferenceArray || right instanceof ReferenceArray), "it joins arrays of references");
        List<Reference> first = ReferenceList.areasOf(left);
        List<Reference> second = ReferenceList.areasOf(right);
        List<Reference> all = Stream.concat(first.stream(), second.stream()).toList();
        SheetCells sheet = all.get(0).sheet();
        ErrorSignal.require(all.stream().allMatch(area -> area.sheet().index() == sheet.index()), Err.VALUE);
        NotComputed.unless(all.size() <= 2048, "it joins over 2,048 areas");
        if (operator == Infix.UNION) {
            return new ReferenceList(all);
        }
        if (operator == Infix.RANGE) {
            return new Reference(
                    sheet, all.stream().map(Reference::area).reduce(Area::span).orElseThrow());
        }
        List<Reference> shared = first.stream()
                .flatMap(one -> second.stream()
                        .map(Reference::area)
                        .filter(one.area()::overlaps)
                        .map(other -> new Reference(sheet, one.area().intersection(other))))
                .toList();
        return shared.isEmpty() ? Err.NULL : shared.size() == 1 ? shared.get(0) : new ReferenceList(shared);
    }
}
