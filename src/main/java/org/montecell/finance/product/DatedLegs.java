package org.montecell.finance.product;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.montecell.finance.date.DayCounter;
import org.montecell.finance.date.ModelTime;
import org.montecell.finance.date.Roll;
import org.montecell.finance.date.SwapConventions;
import org.montecell.math.check.InvalidInputException;
import org.montecell.math.check.Require;

/**
 * Lays out the legs of a swap on an index, as they stand on the valuation date. What has been paid is left out.
 *
 * @param fixings the index on a date, if that is known. It is asked only of dates up to today.
 */
public record DatedLegs(SwapConventions conventions, LocalDate today, Function<LocalDate, OptionalDouble> fixings) {
    /** For a swap that needs no past fixing. */
    public DatedLegs(SwapConventions conventions, LocalDate today) {
        this(conventions, today, date -> OptionalDouble.empty());
    }

    /**
     * Empty once the last payment has passed.
     *
     * @param notionals one for each fixed period or for each floating one, from the start; none for 1 throughout
     */
    public Optional<SwapLegs> between(LocalDate start, LocalDate maturity, List<Double> notionals, double spread) {
        List<LocalDate> floatingDates =
                conventions.dates(start, maturity, conventions.floating().tenor());
        List<LocalDate> fixedDates =
                conventions.fixed().tenor().equals(conventions.floating().tenor())
                        ? floatingDates
                        : conventions.dates(start, maturity, conventions.fixed().tenor());
        int most = Math.max(floatingDates.size(), fixedDates.size()) - 1;
        Require.that(
                most >= 1 && most <= SwapLegs.MAX_PERIODS,
                "the number of periods",
                most,
                "be from 1 to the limit of " + SwapLegs.MAX_PERIODS);
        ToDoubleFunction<LocalDate> notional = notionals(notionals, fixedDates, floatingDates);
        List<Period> floating = unpaid(floatingDates, (from, to) -> floating(from, to, notional.applyAsDouble(from)));
        List<Period> fixed = unpaid(
                fixedDates,
                (from, to) -> period(
                        from,
                        from,
                        to,
                        conventions.fixed().dayCount().between(from, to),
                        notional.applyAsDouble(from),
                        Period.Reset.at(0)));
        return floating.isEmpty() ? Optional.empty() : Optional.of(new SwapLegs(floating, fixed, spread));
    }

    private static ToDoubleFunction<LocalDate> notionals(
            List<Double> given, List<LocalDate> fixed, List<LocalDate> floating) {
        List<LocalDate> dates = given.size() == fixed.size() - 1 ? fixed : floating;
        if (!given.isEmpty() && given.size() != dates.size() - 1) {
            throw new InvalidInputException("notionals has " + given.size() + " values, but there are "
                    + (fixed.size() - 1)
                    + (fixed.equals(floating) ? "" : " fixed and " + (floating.size() - 1) + " floating") + " periods");
        }
        return start -> {
            int found = given.isEmpty() ? 0 : Collections.binarySearch(dates, start);
            return given.isEmpty() ? 1 : given.get(found >= 0 ? found : -found - 2);
        };
    }

    private List<Period> unpaid(List<LocalDate> dates, BiFunction<LocalDate, LocalDate, Period> period) {
        List<Period> periods = new ArrayList<>();
        for (int k = 1; k < dates.size(); k++) {
            if (!dates.get(k).isBefore(today)
                    || !conventions.payment(dates.get(k)).isBefore(today)) {
                periods.add(period.apply(dates.get(k - 1), dates.get(k)));
            }
        }
        return periods;
    }

    private Period floating(LocalDate start, LocalDate end, double notional) {
        DayCounter dayCount = conventions.floating().dayCount();
        double accrual = dayCount.between(start, end);
        if (!conventions.isOvernight()) {
            LocalDate fixing = conventions.notice(start);
            OptionalDouble known = known(fixing);
            return period(fixing, start, end, accrual, notional, Period.Reset.inAdvance(known));
        }
        // Each business day's rate is earned up to the next business day.
        double accrued = 1;
        LocalDate day = start;
        while (day.isBefore(end) && !day.isAfter(today)) {
            OptionalDouble known = known(Roll.PRECEDING.adjust(day, conventions.calendar()));
            if (known.isEmpty()) {
                break;
            }
            LocalDate next = Collections.min(List.of(conventions.calendar().shift(day, 1), end));
            accrued *= 1 + known.getAsDouble() * dayCount.between(day, next);
            day = next;
        }
        return day.equals(end)
                ? period(today, start, end, accrual, notional, Period.Reset.at((accrued - 1) / accrual))
                : period(
                        day,
                        day,
                        end,
                        accrual,
                        notional,
                        new Period.Reset(true, accrued, dayCount.between(start, day), OptionalDouble.empty()));
    }

    /** Today's fixing is forecast unless it is given. */
    private OptionalDouble known(LocalDate fixing) {
        OptionalDouble rate = fixing.isAfter(today) ? OptionalDouble.empty() : fixings.apply(fixing);
        if (rate.isEmpty() && fixing.isBefore(today)) {
            throw new InvalidInputException("past_fixings has no rate for " + fixing);
        }
        return rate;
    }

    /** The start of a period whose rate is known may have passed, which says that it cannot be entered. */
    private Period period(
            LocalDate fixing, LocalDate start, LocalDate end, double accrual, double notional, Period.Reset reset) {
        return new Period(
                Math.max(0, ModelTime.of(fixing, today)),
                ModelTime.of(start, today),
                Math.max(0, ModelTime.of(end, today)),
                ModelTime.of(conventions.payment(end), today),
                accrual,
                notional,
                reset);
    }
}
