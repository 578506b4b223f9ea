package org.montecell.catalogue.block;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.montecell.catalogue.cell.Grid;
import org.montecell.catalogue.cell.GridBuilder;
import org.montecell.catalogue.cell.Input;
import org.montecell.math.check.InvalidInputException;

/** Pairs a row or column of keys with their values. */
public final class KeysAndValues {
    private KeysAndValues() {}

    /** The values may run either way if there is one for each key. Lists run across the direction of the keys. */
    public static ParsedBlock pair(Input givenKeys, Input givenValues) {
        Input keys = givenKeys.cells();
        int count = keys.grid().cells();
        if (keys.grid().rows() > 1 && keys.grid().columns() > 1) {
            throw new InvalidInputException(
                    keys.name() + " has " + keys.shape() + ", but must be a single row or column");
        }
        Input values = count == 1 ? givenValues : givenValues.spread();
        Grid grid = values.grid();
        boolean hasLists = grid.rows() > 1 && grid.columns() > 1;
        boolean down = (hasLists ? keys.grid() : grid).columns() == 1;
        Grid used = grid.trimmed();
        if (count > 1
                && ((down ? grid.rows() : grid.columns()) < count || (down ? used.rows() : used.columns()) > count)) {
            throw new InvalidInputException(
                    values.name() + " has " + values.shape() + ", but there are " + count + " keys");
        }
        List<String> names = new ArrayList<>();
        List<Grid> entries = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            Input key = keys.at(i / keys.grid().columns(), i % keys.grid().columns());
            Grid entry = count == 1 ? used : line(grid, i, down);
            if (!entry.isBlank()) {
                names.add(key.text());
                entries.add(entry);
            }
        }
        return ParsedBlock.of(names, entries);
    }

    private static Grid line(Grid grid, int index, boolean isRow) {
        return new GridBuilder()
                .row(IntStream.range(0, isRow ? grid.columns() : grid.rows())
                        .mapToObj(k -> isRow ? grid.get(index, k) : grid.get(k, index))
                        .toArray())
                .build();
    }
}
