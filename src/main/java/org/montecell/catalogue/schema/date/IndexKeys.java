package org.montecell.catalogue.schema.date;

import java.util.List;
import java.util.Optional;
import org.montecell.catalogue.block.ParsedBlock;
import org.montecell.catalogue.cell.Field;
import org.montecell.catalogue.cell.Grid;
import org.montecell.catalogue.cell.Input;
import org.montecell.catalogue.cell.Words;
import org.montecell.finance.date.BusinessCalendar;
import org.montecell.finance.date.DateRule;
import org.montecell.finance.date.DayCounter;
import org.montecell.finance.date.RateIndex;
import org.montecell.finance.date.Roll;
import org.montecell.finance.date.SwapConventions;
import org.montecell.finance.date.Tenor;
import org.montecell.math.check.InvalidInputException;
import org.montecell.math.check.Require;

/** The keys that name an index, and that override its conventions. */
public final class IndexKeys {
    public static final Field<Optional<RateIndex>> INDEX = Field.optional(
            "index",
            "The floating rate, with its market's conventions: " + Words.choices(RateIndex.class) + ".",
            IndexKeys::index);
    public static final Field<Optional<Integer>> PAYMENT_LAG =
            lag("payment_lag", "Business days from the end of a period to its payment.");
    public static final Field<Optional<BusinessCalendar>> CALENDAR = Field.optional(
            "calendar", "In place of the index's, or of weekdays: " + DateKeys.CALENDARS, DateKeys::calendar);

    private static final Field<Optional<Integer>> SPOT_LAG =
            lag("spot_lag", "Business days from a fixing or notice to its period.");
    private static final Field<Optional<Roll>> ROLL = overriding(DateKeys.ROLL);
    private static final Field<Optional<Boolean>> END_OF_MONTH = overriding(DateKeys.END_OF_MONTH);
    private static final Field<Optional<DateRule.Stub>> STUB = overriding(DateKeys.STUB);
    private static final Field<Optional<DayCounter>> DAY_COUNT = Field.optional(
            "day_count",
            "The index's own: its rate is quoted and accrues in this. An overnight index's fixed leg follows it.",
            DateKeys::dayCount);
    private static final Field<Optional<DayCounter>> FIXED_DAY_COUNT =
            Field.optional("fixed_day_count", "The fixed leg's.", DateKeys::dayCount);
    private static final Field<Optional<Tenor>> FIXED_TENOR =
            Field.optional("fixed_tenor", "The length of a fixed period.", DateKeys::period);

    static final Field<Optional<Tenor>> TENOR = Field.optional(
            "tenor", "The length of a floating period, and of an overnight index's fixed one.", DateKeys::period);

    /** Those that mean nothing without an index. */
    public static final List<Field<?>> OF_AN_INDEX =
            List.of(SPOT_LAG, ROLL, END_OF_MONTH, STUB, DAY_COUNT, FIXED_DAY_COUNT, FIXED_TENOR);

    private static final int LONGEST_LAG = 10;

    private IndexKeys() {}

    private static <T> Field<Optional<T>> overriding(Field<T> key) {
        return Field.optional(key.name(), key.description(), key.reader());
    }

    private static Field<Optional<Integer>> lag(String name, String help) {
        return Field.optional(name, help + " Default: the index's.", input -> {
            long days = input.tenor()
                    .filter(tenor -> tenor.unit() != Tenor.Unit.MONTHS)
                    .map(tenor -> (long) tenor.count())
                    .orElseGet(input::wholeNumber);
            return (int)
                    Require.that(days >= 0 && days <= LONGEST_LAG, name, (double) days, "be from 0 to " + LONGEST_LAG);
        });
    }

    /** Screens write EURIBOR6M and €STR. */
    public static RateIndex index(Input input) {
        String typed = Words.normalise(input.text()).replace('\u20ac', 'e').replaceFirst("^euribor(?=\\d)", "euribor_");
        return new Input(input.name(), Grid.of(typed)).keyword(RateIndex.class);
    }

    /** The index's, with the block's own in their place. */
    public static SwapConventions conventions(RateIndex index, ParsedBlock block) {
        SwapConventions usual = index.conventions();
        SwapConventions.Terms floating = new SwapConventions.Terms(
                block.get(TENOR).orElse(usual.floating().tenor()),
                block.get(DAY_COUNT).orElse(usual.floating().dayCount()));
        SwapConventions.Terms like = index.isOvernight() ? floating : usual.fixed();
        SwapConventions.Terms fixed = new SwapConventions.Terms(
                block.get(FIXED_TENOR).orElse(like.tenor()),
                block.get(FIXED_DAY_COUNT).orElse(like.dayCount()));
        if (floating.tenor().count() <= 0
                || fixed.tenor().unit() != floating.tenor().unit()
                || fixed.tenor().count() % floating.tenor().count() != 0) {
            throw new InvalidInputException("fixed_tenor is " + fixed.tenor()
                    + ", but must be a multiple of a positive tenor, which is " + floating.tenor());
        }
        return new SwapConventions(
                new DateRule(
                        block.get(CALENDAR).orElse(usual.calendar()),
                        block.get(ROLL).orElse(usual.rule().roll()),
                        block.get(END_OF_MONTH).orElse(usual.rule().endOfMonth()),
                        block.get(STUB).orElse(usual.rule().stub())),
                block.get(SPOT_LAG).orElse(usual.spotLag()),
                block.get(PAYMENT_LAG).orElse(usual.paymentLag()),
                floating,
                fixed,
                index.isOvernight());
    }
}
