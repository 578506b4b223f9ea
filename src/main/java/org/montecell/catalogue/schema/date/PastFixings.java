package org.montecell.catalogue.schema.date;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.Map;
import java.util.OptionalDouble;
import org.montecell.catalogue.cell.Input;
import org.montecell.math.check.InvalidInputException;

/** What an index or a price was on past dates. Dates that no trade asks for do no harm. */
public record PastFixings(Map<LocalDate, Double> byDate, OptionalDouble everyDay) {
    public static final PastFixings NONE = new PastFixings(Map.of(), OptionalDouble.empty());

    public PastFixings {
        byDate = Map.copyOf(byDate);
    }

    /** A table of date and value, or one value for every date before today. A blank value is missing. */
    public static PastFixings read(Input input) {
        if (input.cells().grid().cells() <= 1) {
            return input.grid().isBlank() ? NONE : new PastFixings(Map.of(), OptionalDouble.of(input.number()));
        }
        Map<LocalDate, Double> values = new HashMap<>();
        for (TwoColumns.Row row : TwoColumns.read(input, "a date and a value").rows()) {
            LocalDate date = row.label().date();
            if (!row.value().grid().isBlank()
                    && values.merge(date, row.value().number(), (one, other) -> one)
                            != row.value().number()) {
                throw new InvalidInputException(input.name() + " has two different values for " + date);
            }
        }
        return new PastFixings(values, OptionalDouble.empty());
    }

    public OptionalDouble on(LocalDate date, LocalDate today) {
        Double value = byDate.get(date);
        return value != null ? OptionalDouble.of(value) : date.isBefore(today) ? everyDay : OptionalDouble.empty();
    }

    /** Refuses a date that is missing. */
    public double require(LocalDate date, LocalDate today) {
        return on(date, today).orElseThrow(() -> new InvalidInputException("past_fixings has no value for " + date));
    }
}
