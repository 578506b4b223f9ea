package org.montecell.finance.date;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;

/** Model time, which is ACT/365F from the valuation date. */
public final class ModelTime {
    private ModelTime() {}

    /** Negative for a date that has passed. */
    public static double of(LocalDate date, LocalDate today) {
        return (double) ChronoUnit.DAYS.between(today, date) / 365;
    }

    /** The nearest date. */
    public static LocalDate dateAt(double time, LocalDate today) {
        return today.plusDays(Math.round(time * 365));
    }
}
