package org.montecell.catalogue.schema.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.montecell.catalogue.block.ParsedBlock;
import org.montecell.catalogue.cell.DateText;
import org.montecell.catalogue.cell.Grid;
import org.montecell.catalogue.cell.Input;
import org.montecell.catalogue.cell.NumberText;
import org.montecell.catalogue.cell.Words;
import org.montecell.catalogue.schema.date.DateKeys;
import org.montecell.catalogue.schema.key.Slips;
import org.montecell.math.check.Decimals;
import org.montecell.math.check.InvalidInputException;

/** Swaption volatilities as a screen shows them: expiries down the first column, and the swaps' lengths along the first row. */
final class SwaptionGrid {
    /** Normal volatilities are below the first, and Black ones from the second to the third. */
    private static final double MOST_NORMAL = 0.03;

    private static final double LEAST_BLACK = 0.05;
    private static final double MOST_BLACK = 3;

    /** Above this, a number could as well be a normal volatility in percent. */
    private static final double MOST_USUAL_BLACK = 0.6;

    private SwaptionGrid() {}

    /** A quote for each cell that is not blank, row by row. Empty if the table has no row of lengths. */
    static Optional<List<ParsedBlock>> rows(Input given, ParsedBlock options) {
        Input table = given.cells();
        Grid grid = table.grid();
        OptionalInt found = IntStream.range(0, grid.rows())
                .filter(row -> !grid.get(row, 1).isBlank())
                .findFirst();
        String first = found.isEmpty() ? "" : grid.get(found.getAsInt(), 1).display();
        if (!NumberText.isNumber(first) && DateText.tenor(first).isEmpty()) {
            return Optional.empty();
        }
        int header = found.getAsInt();
        Grid vols = grid.slice(header + 1, grid.rows(), 1, grid.columns());
        String titles = IntStream.rangeClosed(0, header)
                .mapToObj(row -> grid.get(row, 0).display())
                .collect(Collectors.joining(" "));
        String key = isNormal(
                        Words.normalise(
                                options.value("convention").isBlank()
                                        ? titles
                                        : options.value("convention").get(0, 0).display()),
                        vols)
                ? "normal_vol"
                : "vol";
        List<ParsedBlock> rows = new ArrayList<>();
        for (int row = header + 1; row < grid.rows(); row++) {
            for (int column = 1; column < grid.columns(); column++) {
                if (!grid.get(row, column).isBlank()) {
                    rows.add(ParsedBlock.of(
                            List.of("expiry", "maturity", key),
                            List.of(
                                    table.at(row, 0).grid(),
                                    Grid.of(DateKeys.period(table.at(header, column))
                                            .toString()),
                                    Grid.of(table.numberAt(row, column)))));
                }
            }
        }
        return Optional.of(rows);
    }

    /** By what the grid is called, or else by its size. */
    private static boolean isNormal(String title, Grid vols) {
        DoubleSummaryStatistics sizes = Arrays.stream(Slips.numbers(vols)).summaryStatistics();
        boolean black = title.contains("black") || title.contains("lognormal");
        boolean normal = !black && title.contains("normal");
        if (sizes.getMax() > (normal ? 0.1 : MOST_BLACK)) {
            throw new InvalidInputException("quotes has a volatility of " + Decimals.exact(sizes.getMax())
                    + ", but must hold decimals, or text such as 85bp or 25%");
        }
        if (!black
                && !normal
                && sizes.getMax() > MOST_NORMAL
                && (sizes.getMin() < LEAST_BLACK || sizes.getMax() > MOST_USUAL_BLACK)) {
            throw new InvalidInputException("quotes could be Black or normal volatilities. Give the option convention");
        }
        return normal || (!black && sizes.getMax() <= MOST_NORMAL);
    }
}
