package org.montecell.catalogue.schema.product;

import java.time.LocalDate;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.montecell.catalogue.block.ParsedBlock;
import org.montecell.catalogue.cell.DateText;
import org.montecell.catalogue.cell.Field;
import org.montecell.catalogue.cell.Input;
import org.montecell.catalogue.schema.date.DateKeys;
import org.montecell.catalogue.schema.date.PastFixings;
import org.montecell.catalogue.schema.key.Keys;
import org.montecell.catalogue.schema.key.Slips;
import org.montecell.finance.market.Schedule;
import org.montecell.math.check.InvalidInputException;

/** What has already happened to a trade on an asset: the prices on those of its dates that have passed. */
final class Seasoning {
    static final Field<Input> PAST_FIXINGS = Field.<Input>withDefault(
                    "past_fixings", "", "A table of date and price, for the dates that have passed.", input -> input)
            .warningOf(Slips.PRICE_LEVEL);

    private Seasoning() {}

    /** The dates in a key that have passed. */
    static List<LocalDate> passed(ParsedBlock block, Field<?> dates) {
        Input given = new Input(dates.name(), block.value(dates.name()), block.today());
        return block.today().isEmpty() || given.grid().isBlank() || given.isWord("continuous")
                ? List.of()
                : Keys.pastDates(given);
    }

    /** The price on each of them. */
    static List<Double> prices(ParsedBlock block, Field<?> dates) {
        PastFixings known = table(block);
        return passed(block, dates).stream()
                .map(date -> known.require(date, block.today().orElseThrow()))
                .toList();
    }

    /** Those of the prices that are given. */
    static DoubleStream known(ParsedBlock block, Field<?> dates) {
        PastFixings known = table(block);
        return passed(block, dates).stream()
                .flatMapToDouble(date -> known.on(date, block.today().orElseThrow()).stream());
    }

    /** Today's price, if today is one of the dates and its price is given. Otherwise it is the spot. */
    static OptionalDouble today(ParsedBlock block, Schedule dates) {
        return dates.contains(0) && block.today().isPresent()
                ? table(block).on(block.today().get(), block.today().get())
                : OptionalDouble.empty();
    }

    private static PastFixings table(ParsedBlock block) {
        Input given = block.get(PAST_FIXINGS);
        if (!given.grid().isBlank()
                && (block.today().isEmpty() || given.cells().grid().cells() == 1)) {
            throw new InvalidInputException(
                    "past_fixings must be a table of date and price, and the model must have a date");
        }
        return PastFixings.read(given);
    }

    /** Whether an Asian's past fixings are a table, and not a list of prices. Two numbers are a row if the first is one of its dates. */
    static boolean isTable(ParsedBlock block, Field<?> dates) {
        Input given = block.get(PAST_FIXINGS);
        Input cells = given.cells();
        if (cells.grid().columns() < 2
                || (cells.grid().rows() == 1 && cells.grid().columns() > 2)) {
            return false;
        }
        Input first = cells.at(0, 0);
        return cells.grid().rows() > 1
                || first.typedDate().isPresent()
                || (block.today().isPresent()
                        && DateKeys.isDate(first)
                        && (given.isWrittenAsRows()
                                || Stream.concat(passed(block, dates).stream(), block.today().stream())
                                        .anyMatch(date -> DateText.serial(date) == first.number())));
    }
}
