package org.montecell.catalogue.block;

import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.montecell.catalogue.cell.Grid;
import org.montecell.catalogue.cell.GridBuilder;
import org.montecell.catalogue.cell.Value;
import org.montecell.catalogue.cell.Words;
import org.montecell.math.check.InvalidInputException;

/**
 * Reads a range with keys in its first column and values to their right. A matrix continues on rows whose key is
 * blank. Empty rows and a title row are skipped, and a cell that starts with {@code //} ends its row as a note.
 */
final class RangeForm {
    static final String NOTE = "//";

    /** Column headings that make a first row a title. Any other text there is a value, so a mistyped key is caught. */
    private static final Set<String> HEADINGS =
            Set.of("value", "values", "input", "inputs", "setting", "note", "notes", "comment", "description");

    private RangeForm() {}

    static void read(Grid grid, BiConsumer<String, Grid> define) {
        List<Integer> rows = IntStream.range(0, grid.rows())
                .filter(row -> width(grid, row) > 0)
                .boxed()
                .toList();
        int next = hasTitle(grid, rows) ? 1 : 0;
        while (next < rows.size()) {
            Value key = grid.get(rows.get(next), 0);
            if (!(key instanceof Value.Text)) {
                throw new InvalidInputException("row " + (rows.get(next) + 1) + " starts with "
                        + (key.isBlank() ? "a blank" : key.display()) + ", but the first column must hold keys");
            }
            GridBuilder value = new GridBuilder();
            do {
                addValues(grid, rows.get(next++), value);
            } while (next < rows.size() && grid.get(rows.get(next), 0).isBlank());
            Grid cells = value.build();
            define.accept(withoutColon(key.display()), cells.cells() == 0 ? Grid.of(Value.Blank.CELL) : cells);
        }
    }

    private static String withoutColon(String key) {
        String stripped = Words.strip(key);
        return stripped.endsWith(":") ? stripped.substring(0, stripped.length() - 1) : stripped;
    }

    private static void addValues(Grid grid, int row, GridBuilder value) {
        int width = width(grid, row);
        if (width > 1) {
            IntStream.range(1, width).forEach(column -> value.add(grid.get(row, column)));
            value.endRow();
        }
    }

    private static boolean hasTitle(Grid grid, List<Integer> rows) {
        if (rows.size() < 2 || grid.get(rows.get(1), 0).isBlank()) {
            return false; // a key whose table starts on the next row
        }
        int first = rows.get(0);
        List<Value> beside = IntStream.range(1, width(grid, first))
                .mapToObj(column -> grid.get(first, column))
                .filter(cell -> !cell.isBlank())
                .toList();
        Value start = grid.get(first, 0);
        if (start.isBlank()) {
            return beside.stream().allMatch(Value.Text.class::isInstance);
        }
        // Text with an equals sign is a setting in the other form, and must not vanish as a title.
        return !start.display().contains("=")
                && beside.stream().allMatch(cell -> HEADINGS.contains(Words.normalise(cell.display())));
    }

    /** The number of cells up to the last that is filled, short of any note. */
    private static int width(Grid grid, int row) {
        int width = 0;
        for (int column = 0; column < grid.columns(); column++) {
            Value cell = grid.get(row, column);
            if (cell instanceof Value.Text text && Words.strip(text.text()).startsWith(NOTE)) {
                break;
            }
            width = cell.isBlank() ? width : column + 1;
        }
        return width;
    }
}
