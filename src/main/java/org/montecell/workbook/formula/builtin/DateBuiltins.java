package org.montecell.workbook.formula.builtin;

import java.util.Locale;
import org.montecell.workbook.formula.call.Args;
import org.montecell.workbook.formula.call.BuiltinFamily;
import org.montecell.workbook.formula.value.ErrorSignal;
import org.montecell.workbook.formula.value.NotComputed;
import org.montecell.workbook.formula.value.Operand.Err;
import org.montecell.workbook.formula.value.Operand.Text;
import org.montecell.workbook.formula.value.TypedText;
import org.montecell.workbook.formula.value.WorkbookDates;
import org.montecell.workbook.formula.value.WorkbookDates.Day;

/** Dates and times, as serial numbers of the workbook's date system. */
final class DateBuiltins {
    private static final int SECONDS_A_DAY = 86_400;
    private static final int MAX_SHORT = Short.MAX_VALUE;

    private DateBuiltins() {}

    static void addTo(BuiltinFamily family) {
        family.number("TODAY", "", args -> Math.floor(args.caller().now("TODAY")));
        family.number("NOW", "", args -> args.caller().now("NOW"));
        family.number("DATE", "nnn", DateBuiltins::date);
        family.number("YEAR", "n", args -> day(args).year());
        family.number("MONTH", "n", args -> day(args).month());
        family.number("DAY", "n", args -> day(args).day());
        family.number("TIME", "nnn", args -> {
            double seconds = 3600 * args.whole(0) + 60 * args.whole(1) + args.whole(2);
            ErrorSignal.domain(
                    seconds >= 0 && Math.max(args.whole(0), Math.max(args.whole(1), args.whole(2))) <= MAX_SHORT);
            return seconds % SECONDS_A_DAY / SECONDS_A_DAY;
        });
        family.number("HOUR", "n", args -> Math.floorDiv(second(args), 3600));
        family.number("MINUTE", "n", args -> Math.floorDiv(second(args), 60) % 60);
        family.number("SECOND", "n", args -> second(args) % 60);
        family.number("DATEVALUE", "v", args -> Math.floor(spelt(args)));
        family.number("TIMEVALUE", "v", args -> spelt(args) % 1);
        family.number("EDATE", "ww", args -> monthsOn(args, false));
        family.number("EOMONTH", "ww", args -> monthsOn(args, true));
        family.number("DAYS", "nn", args -> args.date(0) - args.date(1));
        family.number("DAYS360", "nn[v]", DateBuiltins::days360);
        family.number(
                "YEARFRAC",
                "ww[w]",
                args -> BondBasis.of(args, 2)
                        .years(
                                Math.min(args.date(0), args.date(1)),
                                Math.max(args.date(0), args.date(1)),
                                args.dates()));
        family.number("DATEDIF", "nnv", DateBuiltins::difference);
        family.number("WEEKDAY", "n[n]", args -> {
            int type = (int) args.listed(1, 1);
            int weekday = args.dates().weekday(rounded(args, 0));
            return type == 3 ? weekday : Math.floorMod(weekday - firstDayOfWeek(type), 7) + 1;
        });
        family.number("ISOWEEKNUM", "n", args -> isoWeek(args.date(0), args.dates()));
        family.number("WEEKNUM", "w[w]", args -> {
            int type = args.integer(1, 1);
            int first = args.dates().serial(args.dates().day(args.date(0)).year(), 1, 1);
            return type == 21
                    ? isoWeek(args.date(0), args.dates())
                    : 1
                            + Math.floorDiv(
                                    args.date(0)
                                            - first
                                            + Math.floorMod(args.dates().weekday(first) - firstDayOfWeek(type), 7),
                                    7);
        });
    }

    private static double date(Args args) {
        double year = Math.floor(args.number(0));
        double month = Math.floor(args.number(1));
        ErrorSignal.domain(year >= 0 && year <= 9999 && Math.abs(month) <= MAX_SHORT);
        NotComputed.unless(
                Math.abs(args.number(2)) <= MAX_SHORT,
                "it gives DATE a day beyond 32,767, where versions of Excel differ");
        int first = args.dates().serial((int) year + (year < 1900 ? 1900 : 0), (int) month, 1);
        ErrorSignal.domain(first < 0 || args.dates().holds(first));
        return args.dates().whole(first - 1 + Math.floor(args.number(2)));
    }

    /** The last half second of a day belongs to the next. */
    private static int rounded(Args args, int index) {
        return args.dates().whole(Math.max(args.date(index), args.number(index) + 0.5 / SECONDS_A_DAY));
    }

    private static Day day(Args args) {
        return args.dates().day(rounded(args, 0));
    }

    private static int second(Args args) {
        return (int) Math.round((args.number(0) - args.date(0)) * SECONDS_A_DAY) % SECONDS_A_DAY;
    }

    private static double spelt(Args args) {
        ErrorSignal.require(args.scalar(0) instanceof Text, Err.VALUE);
        return TypedText.moment(args.text(0), args.dates()).orElseThrow(() -> new ErrorSignal(Err.VALUE));
    }

    private static double monthsOn(Args args, boolean monthEnd) {
        ErrorSignal.domain(Math.abs(args.number(1)) < 12 * 10_000);
        return args.dates().whole(args.dates().plusMonths(args.date(0), args.integer(1), monthEnd));
    }

    /** Its US rule differs from that of YEARFRAC and the bonds at the end of February. */
    private static double days360(Args args) {
        if (args.truth(2, false)) {
            return BondBasis.EUROPEAN_30_360.days(rounded(args, 0), rounded(args, 1), args.dates());
        }
        Day from = day(args);
        Day to = args.dates().day(rounded(args, 1));
        int fromDay = from.isMonthEnd() ? 30 : from.day();
        return BondBasis.thirty(from, fromDay, to, to.day() == 31 && fromDay == 30 ? 30 : to.day());
    }

    private static double difference(Args args) {
        WorkbookDates dates = args.dates();
        ErrorSignal.domain(args.date(0) <= args.date(1));
        Day from = dates.day(args.date(0));
        Day to = dates.day(args.date(1));
        int borrowed = to.day() < from.day() ? 1 : 0;
        int months = 12 * (to.year() - from.year()) + to.month() - from.month() - borrowed;
        return switch (args.text(2).toUpperCase(Locale.ROOT)) {
            case "Y" -> Math.floorDiv(months, 12);
            case "M" -> months;
            case "D" -> args.date(1) - args.date(0);
            case "YM" -> months % 12;
            case "MD" -> args.date(1) - dates.serial(to.year(), to.month() - borrowed, from.day());
            case "YD" -> {
                int inLastYear = args.date(1) - dates.serial(from.year() + months / 12, from.month(), from.day());
                int inFirstYear = dates.serial(to.year() - months / 12, to.month(), to.day()) - args.date(0);
                NotComputed.unless(
                        inLastYear == inFirstYear,
                        "it asks DATEDIF for \"YD\" across a leap day, where Excel's rule is not documented");
                yield inLastYear;
            }
            default -> throw new ErrorSignal(Err.NUM);
        };
    }

    /** As {@link WorkbookDates#weekday} counts. */
    private static int firstDayOfWeek(int type) {
        ErrorSignal.domain(type == 1 || type == 2 || (type >= 11 && type <= 17));
        return type == 1 ? 6 : type == 2 ? 0 : type - 11;
    }

    /** A week belongs to the year of its Thursday. */
    private static int isoWeek(int serial, WorkbookDates dates) {
        int thursday = serial - dates.weekday(serial) + 3;
        return thursday + dates.offset() < 1
                ? 52
                : (thursday - dates.serial(dates.day(thursday).year(), 1, 1)) / 7 + 1;
    }
}
