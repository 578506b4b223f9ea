package org.montecell.finance.date;

import com.opengamma.strata.basics.date.HolidayCalendar;
import com.opengamma.strata.basics.date.HolidayCalendars;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.Month;
import java.util.Collections;
import java.util.IntSummaryStatistics;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.montecell.math.check.InvalidInputException;

/** The markets' calendars, from Strata. */
public final class MarketCalendars {
    /** Strata's code for each of our names. */
    public static final Map<String, String> CODES = Collections.unmodifiableMap(new TreeMap<>(Map.of(
            "target", "EUTA",
            "london", "GBLO",
            "new_york", "USNY",
            "us_government_bond", "USGS",
            "nyse", "NYSE",
            "tokyo", "JPTO",
            "zurich", "CHZU")));

    private static final Map<String, BusinessCalendar> KNOWN = new ConcurrentHashMap<>();

    private MarketCalendars() {}

    /** By one of our names, in lower case, or by one of Strata's codes. */
    public static Optional<BusinessCalendar> find(String name) {
        return Optional.ofNullable(KNOWN.get(name))
                .or(() -> Loaded.find(name).map(found -> KNOWN.computeIfAbsent(name, any -> found)));
    }

    /** A calendar of Strata's. It is a class of its own, so that nothing loads the library before it is wanted. */
    private record Loaded(String name, HolidayCalendar holidays, int firstYear, int lastYear)
            implements BusinessCalendar {
        static Optional<BusinessCalendar> find(String name) {
            return HolidayCalendars.extendedEnum()
                    .find(CODES.getOrDefault(name, name).toUpperCase(Locale.ROOT))
                    .map(holidays -> {
                        // Outside the years that it has data for, Strata gives weekends alone and no error.
                        IntSummaryStatistics years = IntStream.rangeClosed(1900, 2199)
                                .filter(year -> LocalDate.of(year, 1, 1)
                                        .datesUntil(LocalDate.of(year + 1, 1, 1))
                                        .anyMatch(date -> WEEKDAYS.isOpen(date) && holidays.isHoliday(date)))
                                .summaryStatistics();
                        return years.getCount() == 0
                                ? holidays::isBusinessDay
                                : new Loaded(name, holidays, years.getMin(), years.getMax());
                    });
        }

        @Override
        public boolean isOpen(LocalDate date) {
            if (date.getYear() < firstYear || date.getYear() > lastYear) {
                throw new InvalidInputException(date + " is outside the years of the calendar " + name + ", "
                        + firstYear + " to " + lastYear + ". Give a range of your own holidays");
            }
            return holidays.isBusinessDay(date) || isWronglyClosed(date);
        }

        /** The Federal Reserve keeps no holiday that falls on a Saturday, but Strata moves Juneteenth to the Friday. */
        private boolean isWronglyClosed(LocalDate date) {
            return date.getMonth() == Month.JUNE
                    && date.getDayOfMonth() == 18
                    && date.getDayOfWeek() == DayOfWeek.FRIDAY
                    && Set.of("USNY", "NYFD").contains(holidays.getName());
        }
    }
}
