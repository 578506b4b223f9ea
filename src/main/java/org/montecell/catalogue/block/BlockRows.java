package org.montecell.catalogue.block;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.montecell.catalogue.cell.Grid;
import org.montecell.catalogue.cell.Input;
import org.montecell.catalogue.cell.Words;
import org.montecell.execution.Job;
import org.montecell.execution.MemoryUse;
import org.montecell.math.check.InvalidInputException;

/**
 * A range with keys as its header and a block in each row, such as a blotter. A title above the header is skipped, and so
 * is a column whose heading starts with {@code //}.
 *
 * @param rows one for each row under the header; a blank cell is a key that the row does not have
 */
public record BlockRows(List<ParsedBlock> rows) {
    /** A cell becomes a grid of its own, under its key in its row's map. */
    private static final long BYTES_PER_CELL = 160;

    public BlockRows {
        rows = List.copyOf(rows);
    }

    /** A heading that is none of the {@code known} keys is refused. */
    public static BlockRows read(Input given, List<String> known) {
        Grid grid = given.spread().grid();
        int header = IntStream.range(0, grid.rows())
                .filter(row -> IntStream.range(0, grid.columns())
                                .filter(column -> !grid.get(row, column).isBlank())
                                .count()
                        > 1)
                .findFirst()
                .orElse(grid.rows());
        if (header >= grid.rows() - 1) {
            throw new InvalidInputException(given.name() + " needs a header of keys, and at least one row under it");
        }
        Map<String, Integer> columns = new LinkedHashMap<>();
        for (int column = 0; column < grid.columns(); column++) {
            String heading = Words.strip(grid.get(header, column).display());
            if (heading.isEmpty()
                    && !grid.slice(header, grid.rows(), column, column + 1).isBlank()) {
                throw new InvalidInputException(
                        given.name() + " has values in column " + (column + 1) + ", but no key above them");
            }
            if (!heading.isEmpty()
                    && !heading.startsWith(RangeForm.NOTE)
                    && columns.put(key(given, heading, known), column) != null) {
                throw new InvalidInputException(given.name() + " has the key " + Words.quote(heading) + " twice");
            }
        }
        Job.current().reserve(MemoryUse.ROWS, BYTES_PER_CELL * grid.rows() * (columns.size() + 1));
        return new BlockRows(IntStream.range(header + 1, grid.rows())
                .mapToObj(row -> {
                    List<Map.Entry<String, Integer>> filled = columns.entrySet().stream()
                            .filter(entry -> !grid.get(row, entry.getValue()).isBlank())
                            .toList();
                    return ParsedBlock.of(
                            filled.stream().map(Map.Entry::getKey).toList(),
                            filled.stream()
                                    .map(entry -> Grid.of(grid.get(row, entry.getValue())))
                                    .toList());
                })
                .toList());
    }

    private static String key(Input given, String heading, List<String> known) {
        try {
            return Words.choose("the heading", heading, known, key -> key);
        } catch (InvalidInputException e) {
            throw new InvalidInputException(
                    given.name() + ": " + e.getMessage() + " Start a heading with // for a column of notes.");
        }
    }
}
