package org.montecell.finance.date;

import java.time.LocalDate;

/** How a date that is no business day is moved. A modified roll turns round where it would leave the month. */
public enum Roll {
    FOLLOWING,
    MODIFIED_FOLLOWING,
    PRECEDING,
    MODIFIED_PRECEDING,
    NONE;

    public LocalDate adjust(LocalDate date, BusinessCalendar calendar) {
        if (this == NONE || calendar.isOpen(date)) {
            return date;
        }
        int direction = this == FOLLOWING || this == MODIFIED_FOLLOWING ? 1 : -1;
        LocalDate moved = calendar.shift(date, direction);
        boolean modified = this == MODIFIED_FOLLOWING || this == MODIFIED_PRECEDING;
        return modified && moved.getMonth() != date.getMonth() ? calendar.shift(date, -direction) : moved;
    }
}
