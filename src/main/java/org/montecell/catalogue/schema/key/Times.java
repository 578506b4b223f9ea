package org.montecell.catalogue.schema.key;

import org.montecell.finance.market.Schedule;

/** Reads times that a sheet worked out, in which 0.1 + 0.2 is not quite 0.3, and 0.3 - 0.1 - 0.2 is below 0. */
public final class Times {
    private Times() {}

    /** Today, if only rounding puts the time before it. */
    static double notBeforeToday(double time) {
        return time < 0 ? Schedule.snapped(time, 0) : time;
    }

    /** Increasing times, such as a curve's. */
    public static Schedule schedule(String name, double... given) {
        double[] times = given.clone();
        if (times.length > 0) {
            times[0] = notBeforeToday(times[0]);
        }
        return Schedule.of(name, times);
    }

    /** A product's dates, which may start today and end at its expiry. Two dates never become one. */
    static Schedule upTo(String name, double[] given, double expiry) {
        double[] times = given.clone();
        int last = times.length - 1;
        if (last >= 0 && (last == 0 || times[last - 1] < expiry)) {
            times[last] = Schedule.snapped(times[last], expiry);
        }
        if (last >= 0 && times[0] != expiry && (last == 0 || times[1] > 0)) {
            times[0] = Schedule.snapped(times[0], 0);
        }
        return Schedule.of(name, times);
    }
}
