package org.montecell.workbook.formula.value;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import org.montecell.workbook.formula.value.Operand.Empty;
import org.montecell.workbook.formula.value.Operand.Err;
import org.montecell.workbook.formula.value.Operand.Num;
import org.montecell.workbook.formula.value.Operand.Scalar;
import org.montecell.workbook.formula.value.Operand.Text;

/** The conditions of COUNTIF and its kin, such as {@code ">1%"}, {@code "<>ok"} and {@code "EUR*"}. */
public final class Criteria {
    private static final List<String> OPERATORS = List.of("<=", ">=", "<>", "<", ">", "=");

    /** Below the serial number of any date whose year has two digits or none. */
    private static final int SMALLER_THAN_DATES = 9000;

    private Criteria() {}

    /** A blank criterion means 0. */
    public static Predicate<Scalar> of(Scalar criterion, WorkbookDates dates) {
        if (!(criterion instanceof Text written)) {
            return equalTo(criterion instanceof Empty ? Num.ZERO : criterion, dates);
        }
        String operator = OPERATORS.stream()
                .filter(written.value()::startsWith)
                .findFirst()
                .orElse("");
        String text = written.value().substring(operator.length());
        if (text.isEmpty()) {
            return switch (operator) {
                case "" -> value -> value instanceof Empty || value.equals(Text.EMPTY);
                case "=" -> value -> value instanceof Empty;
                case "<>" -> value -> !(value instanceof Empty);
                default -> value -> false;
            };
        }
        try {
            return comparing(operator, read(text, dates), dates);
        } catch (NotComputed unreadable) {
            // Text such as "1-3" may be a date, but it equals the same text either way.
            Predicate<Scalar> asText = comparing(operator, new Text(text), dates);
            boolean ordered = !operator.isEmpty() && !operator.equals("=") && !operator.equals("<>");
            return value -> {
                NotComputed.unless(!ordered && !(value instanceof Num), unreadable.reason());
                return asText.test(value);
            };
        }
    }

    private static Predicate<Scalar> comparing(String operator, Scalar target, WorkbookDates dates) {
        return switch (operator) {
            case "<" -> value -> Ordering.sameType(value, target) && Ordering.exactly(value, target) < 0;
            case "<=" -> value -> Ordering.sameType(value, target) && Ordering.exactly(value, target) <= 0;
            case ">" -> value -> Ordering.sameType(value, target) && Ordering.exactly(value, target) > 0;
            case ">=" -> value -> Ordering.sameType(value, target) && Ordering.exactly(value, target) >= 0;
            // Unlike =, this takes text that spells the number for something else.
            case "<>" ->
                target instanceof Num
                        ? value -> !Ordering.same(target, value)
                        : equalTo(target, dates).negate();
            default -> equalTo(target, dates);
        };
    }

    private static Scalar read(String text, WorkbookDates dates) {
        OptionalDouble number = TypedText.number(text, dates);
        if (number.isPresent()) {
            return Num.of(number.getAsDouble());
        }
        Optional<? extends Scalar> other = text.startsWith("#") ? Err.spelt(text) : Coercion.logical(text);
        return other.isPresent() ? other.get() : new Text(text);
    }

    private static Predicate<Scalar> equalTo(Scalar target, WorkbookDates dates) {
        if (target instanceof Num number) {
            return value -> value instanceof Text text
                    ? spells(text.value(), number.value(), dates)
                    : Ordering.same(target, value);
        }
        NotComputed.unless(
                !(target instanceof Text text && text.value().matches("(?s).*~(?![*?]).*")),
                "it has a criterion with a ~ before no wildcard, where Excel's rule is not documented");
        return target instanceof Text pattern ? Wildcards.matcher(pattern.value()) : target::equals;
    }

    private static boolean spells(String text, double number, WorkbookDates dates) {
        try {
            return TypedText.number(text, dates).orElse(Double.NaN) == number;
        } catch (NotComputed unreadable) {
            // Whatever date "1-3" may be, it is not a small number.
            NotComputed.unless(number < SMALLER_THAN_DATES && !text.contains(","), unreadable.reason());
            return false;
        }
    }
}
