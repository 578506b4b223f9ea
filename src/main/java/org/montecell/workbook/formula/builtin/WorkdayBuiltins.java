package org.montecell.workbook.formula.builtin;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.montecell.workbook.formula.call.Args;
import org.montecell.workbook.formula.call.BuiltinFamily;
import org.montecell.workbook.formula.call.Samples;
import org.montecell.workbook.formula.value.ErrorSignal;
import org.montecell.workbook.formula.value.NotComputed;
import org.montecell.workbook.formula.value.Operand.Err;
import org.montecell.workbook.formula.value.Operand.Text;
import org.montecell.workbook.formula.value.WorkbookDates;

/** Counting working days. */
final class WorkdayBuiltins {
    /** A 1 for each day off, from Monday. */
    private static final String SATURDAY_AND_SUNDAY = "0000011";

    private WorkdayBuiltins() {}

    static void addTo(BuiltinFamily family) {
        family.number("WORKDAY", "ww[r]", args -> after(args, SATURDAY_AND_SUNDAY, 2));
        family.number("WORKDAY.INTL", "ww[vr]", args -> after(args, weekend(args), 3));
        family.number("NETWORKDAYS", "ww[r]", args -> between(args, SATURDAY_AND_SUNDAY, 2));
        family.number("NETWORKDAYS.INTL", "ww[vr]", args -> between(args, weekend(args), 3));
    }

    /** Codes 1 to 7 are two days from Saturday on, and 11 to 17 one day from Sunday on. */
    private static String weekend(Args args) {
        if (args.scalar(2) instanceof Text mask) {
            ErrorSignal.require(mask.value().matches("[01]{7}"), Err.VALUE);
            return mask.value();
        }
        int code = args.integer(2, 1);
        ErrorSignal.domain((code >= 1 && code <= 7) || (code >= 11 && code <= 17));
        char[] days = "0000000".toCharArray();
        days[(code % 10 + 5) % 7] = '1';
        days[(code % 10 + (code <= 7 ? 4 : 5)) % 7] = '1';
        return new String(days);
    }

    private static IntPredicate working(Args args, String weekend, int holidayIndex) {
        WorkbookDates dates = args.dates();
        Set<Integer> holidays = Arrays.stream(Samples.strict(List.of(args.get(holidayIndex)), dates))
                .mapToObj(dates::whole)
                .collect(Collectors.toSet());
        return day -> weekend.charAt(dates.weekday(day)) == '0' && !holidays.contains(day);
    }

    private static double after(Args args, String weekend, int holidayIndex) {
        ErrorSignal.require(weekend.contains("0"), Err.VALUE);
        IntPredicate works = working(args, weekend, holidayIndex);
        int day = args.date(0);
        int days = args.integer(1);
        NotComputed.unless(
                args.number(1) >= 0 || args.number(1) == days,
                "it gives WORKDAY a negative fraction of days, where Excel's rule is not documented");
        for (int left = Math.abs(days); left > 0; left -= works.test(day) ? 1 : 0) {
            day = args.dates().whole(day + Integer.signum(days));
        }
        return day;
    }

    private static double between(Args args, String weekend, int holidayIndex) {
        int start = args.date(0);
        int end = args.date(1);
        double days = (double) IntStream.rangeClosed(Math.min(start, end), Math.max(start, end))
                .filter(working(args, weekend, holidayIndex))
                .count();
        return start <= end ? days : -days;
    }
}
