package org.montecell.catalogue.schema.date;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.montecell.catalogue.block.BlockType;
import org.montecell.catalogue.cell.DateText;
import org.montecell.catalogue.cell.Field;
import org.montecell.catalogue.cell.Input;
import org.montecell.catalogue.cell.NumberText;
import org.montecell.catalogue.cell.Value;
import org.montecell.catalogue.cell.Words;
import org.montecell.finance.date.BusinessCalendar;
import org.montecell.finance.date.DateRule;
import org.montecell.finance.date.DayCounter;
import org.montecell.finance.date.MarketCalendars;
import org.montecell.finance.date.Roll;
import org.montecell.finance.date.Tenor;
import org.montecell.math.check.InvalidInputException;
import org.montecell.math.check.Require;

/** Reads calendars, day counts, periods and the options of a schedule. */
public final class DateKeys {
    public static final String CALENDARS =
            "a name such as target or london, a join such as target+london, or a range of holidays.";

    public static final Field<BusinessCalendar> CALENDAR =
            Field.withDefault("calendar", "weekdays", "The business days: " + CALENDARS, DateKeys::calendar);
    public static final Field<Roll> ROLL = Field.withDefault(
            "roll",
            "modified_following",
            "How a holiday is moved: " + Words.choices(Roll.class) + ".",
            input -> input.keyword(Roll.class));

    static final Field<Boolean> END_OF_MONTH = Field.withDefault(
            "end_of_month", "false", "Whether counting in months from a month's end gives month ends.", Input::truth);
    static final Field<DateRule.Stub> STUB = Field.withDefault(
            "stub",
            "short_front",
            "Where an odd period goes: " + Words.choices(DateRule.Stub.class) + ".",
            input -> input.keyword(DateRule.Stub.class));

    public static final BlockType<DateRule> SCHEDULE_OPTIONS = new BlockType<>(
            "schedule_options",
            "How MC.SCHEDULE lays out its dates.",
            List.of(CALENDAR, ROLL, END_OF_MONTH, STUB),
            block -> new DateRule(block.get(CALENDAR), block.get(ROLL), block.get(END_OF_MONTH), block.get(STUB)));

    private static final int MAX_HOLIDAYS = 20_000;
    private static final Set<String> HEADINGS = Set.of("date", "dates", "holiday", "holidays");

    private DateKeys() {}

    /** Each cell is a holiday or names calendars, and all are joined. Weekends are always closed. */
    public static BusinessCalendar calendar(Input given) {
        Input cells = given.cells();
        Require.that(
                cells.grid().cells() <= MAX_HOLIDAYS,
                "the size of " + given.name(),
                cells.grid().cells(),
                "be within the limit of 20,000");
        Set<LocalDate> holidays = new HashSet<>();
        Set<String> names = new LinkedHashSet<>();
        for (int index = 0; index < cells.grid().cells(); index++) {
            Input cell = cells.at(
                    index / cells.grid().columns(), index % cells.grid().columns());
            if (cell.grid().isBlank()
                    || (index == 0 && cells.grid().cells() > 1 && HEADINGS.contains(Words.normalise(cell.text())))) {
                continue;
            }
            if (cell.typedDate().isPresent() || NumberText.isNumber(cell.text())) {
                holidays.add(cell.date());
            } else {
                Arrays.stream(cell.text().split("\\+", -1)).forEach(name -> names.add(Words.normalise(name)));
            }
        }
        return names.stream()
                .map(name -> name.equals("weekdays") ? BusinessCalendar.WEEKDAYS : named(given.name(), name))
                .reduce(BusinessCalendar.closedOn(holidays), BusinessCalendar::and);
    }

    private static BusinessCalendar named(String what, String name) {
        return MarketCalendars.find(name)
                .orElseThrow(() -> Words.unknown(what, name, List.copyOf(MarketCalendars.CODES.keySet())));
    }

    public static DayCounter dayCount(Input input) {
        return DayCounter.find(Words.normalise(input.text()))
                .orElseThrow(() -> Words.unknown(input.name(), input.text(), DayCounter.USUAL));
    }

    /** A tenor, or a number of years that is a whole number of months. */
    public static Tenor period(Input input) {
        return input.tenor().orElseGet(() -> {
            double months = NumberText.isNumber(input.text()) ? 12 * input.number() : Double.NaN;
            if (!(Math.abs(months - Math.rint(months)) < 0.01 && Math.abs(months) <= 12 * DateText.MOST_YEARS)) {
                throw new InvalidInputException(input.name() + " is " + Words.quote(input.text())
                        + ", but must be a tenor such as 2BD, 1W, 6M or 5Y");
            }
            return Tenor.months((int) Math.rint(months));
        });
    }

    /** Whether a cell is a date, and not a tenor or a number of years. */
    public static boolean isDate(Input cell) {
        return cell.grid().get(0, 0) instanceof Value.Numeric number
                ? number.number() > DateText.MOST_YEARS
                : cell.typedDate().isPresent()
                        || (NumberText.isNumber(cell.text()) && cell.number() > DateText.MOST_YEARS);
    }
}
