package org.montecell.finance.date;

import com.opengamma.strata.basics.date.DayCount;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import org.montecell.math.check.InvalidInputException;

/** A day count: the fraction of a year between two dates, which is negative if they run backwards. */
@FunctionalInterface
public interface DayCounter {
    DayCounter ACT_360 = (start, end) -> (double) ChronoUnit.DAYS.between(start, end) / 360;
    DayCounter ACT_365F = (start, end) -> ModelTime.of(end, start);

    List<String> USUAL = List.of("act/360", "act/365f", "act/act", "30/360", "30e/360");

    double between(LocalDate start, LocalDate end);

    /** By a usual name in lower case, or by one of Strata's. */
    static Optional<DayCounter> find(String name) {
        return switch (name.replace("actual", "act")) {
            case "act/360" -> Optional.of(ACT_360);
            case "act/365f", "act/365", "act/365_fixed" -> Optional.of(ACT_365F);
            case "act/act" -> Strata.find("Act/Act ISDA");
            case "30/360", "30/360_bond_basis" -> Strata.find("30/360 ISDA");
            default -> Strata.find(name.replace('_', ' '));
        };
    }

    /** A day count of Strata's. */
    record Strata(DayCount dayCount) implements DayCounter {
        static Optional<DayCounter> find(String name) {
            try {
                return DayCount.extendedEnum().findLenient(name).map(Strata::new);
            } catch (IllegalArgumentException unknownCalendar) {
                return Optional.empty();
            }
        }

        @Override
        public double between(LocalDate start, LocalDate end) {
            try {
                return dayCount.relativeYearFraction(start, end);
            } catch (UnsupportedOperationException needsSchedule) {
                throw new InvalidInputException("the day count " + dayCount.getName()
                        + " needs a bond's whole schedule, and not two dates alone");
            }
        }
    }
}
