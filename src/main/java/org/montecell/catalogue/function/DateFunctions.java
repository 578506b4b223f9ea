package org.montecell.catalogue.function;

import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.montecell.catalogue.cell.DateText;
import org.montecell.catalogue.cell.Field;
import org.montecell.catalogue.cell.Grid;
import org.montecell.catalogue.cell.Input;
import org.montecell.catalogue.cell.Words;
import org.montecell.catalogue.schema.date.DateKeys;
import org.montecell.finance.date.BusinessCalendar;
import org.montecell.finance.date.DateRule;
import org.montecell.finance.date.DayCounter;
import org.montecell.finance.date.ModelTime;
import org.montecell.finance.date.Roll;
import org.montecell.finance.date.Tenor;
import org.montecell.math.check.InvalidInputException;
import org.montecell.math.check.Require;

/** Day counts, business days and schedules. */
final class DateFunctions {
    private static final String FORMS = "a serial number, or text such as 2027-10-15.";
    private static final int MOST_YEARS = 300;

    private static final Field<LocalDate> START = Field.required("start", "The first date: " + FORMS, Input::date);
    private static final Field<LocalDate> END = Field.required("end", "The last date.", Input::date);
    private static final Field<LocalDate> DATE = Field.required("date", "A date: " + FORMS, Input::date);
    private static final Field<Input> END_OR_TENOR =
            Field.required("end", "The last date, or a tenor from the start.", input -> input);
    private static final Field<DayCounter> DAY_COUNT = Field.required(
            "day_count",
            "One of " + String.join(", ", DayCounter.USUAL) + ", or another of Strata's.",
            DateKeys::dayCount);
    private static final Field<Tenor> PERIOD =
            Field.required("period", "A tenor such as 2BD, 1W, 3M or 5Y.", DateFunctions::tenor);
    private static final Field<BusinessCalendar> CALENDAR =
            Field.required("calendar", DateKeys.CALENDAR.help(), DateKeys::calendar);
    private static final Field<DateRule> OPTIONS = Field.withDefault(
            "options",
            "",
            "Such as calendar=target; stub=short_back. See MC.HELP(\"schedule_options\").",
            DateKeys.SCHEDULE_OPTIONS::read);

    static final List<CellFunction> ALL = List.of(
            CellFunction.named("YEAR_FRACTION", "The years between two dates, by a day count.")
                    .details("Any argument may be a range. It is negative if the dates run backwards.")
                    .parameters(START, END, DAY_COUNT)
                    .example("2027-02-28", "2027-08-31", "30/360")
                    .body(
                            CellFunction.Cost.LIGHT,
                            call -> call.broadcast(at -> at.get(DAY_COUNT).between(at.get(START), at.get(END)))),
            CellFunction.named("DATE_ADD", "A date plus a period, moved to a business day.")
                    .details("The date and the period may be ranges. A period may be negative, and 0D only adjusts.")
                    .parameters(DATE, PERIOD, DateKeys.CALENDAR, DateKeys.ROLL)
                    .example("2026-12-26", "3M", "target")
                    .body(CellFunction.Cost.LIGHT, DateFunctions::add),
            CellFunction.named("SCHEDULE", "The dates from a start to an end, a period apart.")
                    .details("A column of adjusted dates, both ends included.")
                    .parameters(START, END_OR_TENOR, PERIOD, OPTIONS)
                    .example("2026-11-10", "2028-06-25", "6M", "calendar=target; stub=long_front")
                    .body(CellFunction.Cost.HEAVY, DateFunctions::schedule),
            CellFunction.named("HOLIDAYS", "The weekdays on which a calendar is closed.")
                    .details("A column of dates, both ends included, or a blank if there are none.")
                    .parameters(CALENDAR, START, END)
                    .example("target", "2027-01-01", "2027-12-31")
                    .body(CellFunction.Cost.HEAVY, DateFunctions::holidays));

    private DateFunctions() {}

    /** A sheet adds a number to a date as days, where a block means years, so a bare number is ambiguous. */
    private static Tenor tenor(Input input) {
        Tenor tenor = input.tenor()
                .orElseThrow(() -> new InvalidInputException(input.name() + " is " + Words.quote(input.text())
                        + ", but must be a tenor such as 2BD, 1W, 3M or 5Y"));
        Require.that(
                Math.abs(tenor.years()) <= MOST_YEARS,
                "the years in " + input.name(),
                tenor.years(),
                "be within the limit of " + MOST_YEARS);
        return tenor;
    }

    private static Grid add(Call call) {
        BusinessCalendar calendar = call.get(DateKeys.CALENDAR);
        Roll roll = call.get(DateKeys.ROLL);
        return call.broadcast(
                        List.of(call.given(DATE), call.given(PERIOD)),
                        at -> serial(roll.adjust(at.get(PERIOD).after(at.get(DATE), 1, calendar), calendar)))
                .withDates(Integer.MAX_VALUE);
    }

    /** Refuses a date that a cell cannot hold. */
    private static double serial(LocalDate date) {
        return DateText.serial(DateText.ofSerial("the result", DateText.serial(date)));
    }

    private static Grid schedule(Call call) {
        LocalDate start = call.get(START);
        DateRule rule = call.get(OPTIONS);
        Input end = call.get(END_OR_TENOR);
        return column(rule
                .dates(
                        start,
                        end.tenor().map(tenor -> rule.after(start, tenor, 1)).orElseGet(end::date),
                        call.get(PERIOD))
                .stream());
    }

    private static Grid holidays(Call call) {
        BusinessCalendar calendar = call.get(CALENDAR);
        double years = ModelTime.of(call.get(END), call.get(START));
        Require.that(
                years >= 0 && years <= MOST_YEARS,
                "the years from start to end",
                years,
                "be from 0 to the limit of " + MOST_YEARS);
        return column(call.get(START)
                .datesUntil(call.get(END).plusDays(1))
                .filter(date -> !calendar.isOpen(date) && BusinessCalendar.WEEKDAYS.isOpen(date)));
    }

    private static Grid column(Stream<LocalDate> dates) {
        double[] serials = dates.mapToDouble(DateFunctions::serial).toArray();
        return serials.length == 0 ? Grid.of("") : Grid.ofNumbers(1, serials).withDates(1);
    }
}
