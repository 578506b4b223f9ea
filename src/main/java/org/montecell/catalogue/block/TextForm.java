package org.montecell.catalogue.block;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.montecell.catalogue.cell.Grid;
import org.montecell.catalogue.cell.TextSyntax;
import org.montecell.catalogue.cell.Value;
import org.montecell.catalogue.cell.Words;
import org.montecell.math.check.InvalidInputException;

/** Reads {@code type=heston; spot=100}. The text may be spread over several cells, each holding whole pairs. */
final class TextForm {
    private TextForm() {}

    /** True of a single cell, and of a row or column of text in which every cell but perhaps the first has an equals sign. */
    static boolean appliesTo(Grid grid) {
        List<Value> cells = filledCells(grid, 1000);
        if (cells.size() <= 1) {
            return true;
        }
        boolean pairs = cells.stream().skip(1).allMatch(cell -> cell.display().contains("="));
        return pairs
                && (grid.columns() == 1
                        || (grid.rows() == 1 && cells.get(0).display().contains("=")));
    }

    static void read(Grid grid, String wordKey, BiConsumer<String, Grid> define) {
        boolean first = true;
        for (Value cell : filledCells(grid, Grid.MAX_CELLS)) {
            if (!(cell instanceof Value.Text text)) {
                throw new InvalidInputException(cell.display()
                        + " is not a block. Give a range of keys and values, or text such as key=value; key=value");
            }
            for (String part : TextSyntax.split(text.text(), ";\n\r")) {
                int equals = part.indexOf('=');
                if (equals >= 0) {
                    define.accept(
                            part.substring(0, equals),
                            Grid.of(TextSyntax.scalar(Words.strip(part.substring(equals + 1)))));
                } else if (first && !part.isEmpty()) {
                    define.accept(wordKey, Grid.of(part));
                } else if (!part.isEmpty()) {
                    throw new InvalidInputException(
                            Words.quote(part) + " has no value. Write key=value, with semicolons between pairs");
                }
                first &= part.isEmpty();
            }
        }
    }

    private static List<Value> filledCells(Grid grid, int most) {
        return IntStream.range(0, grid.cells())
                .mapToObj(i -> grid.get(i / grid.columns(), i % grid.columns()))
                .filter(cell -> !cell.isBlank())
                .limit(most)
                .toList();
    }
}
