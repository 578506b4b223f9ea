package org.montecell.catalogue.dispatch;

import java.util.List;
import org.montecell.catalogue.cell.Grid;
import org.montecell.catalogue.cell.Value;

/** What a call's arguments say of its size, before any of them is read. */
final class Footprint {
    /** A light function over more than this is scheduled like a heavy one. */
    private static final long MAX_LIGHT_CELLS = 4096;

    private static final long MAX_LIGHT_BYTES = 1 << 20;

    /** Reading a range may trim it, and copy its numbers out. */
    private static final long COPIES = 2;

    /** An item of a typed list becomes a string and a cell, and a pair in a text block a key and a grid. */
    private static final long BYTES_PER_ITEM = 160;

    private Footprint() {}

    static long bytes(List<Grid> arguments) {
        long bytes = 0;
        for (Grid argument : arguments) {
            bytes += argument.bytes();
        }
        return bytes;
    }

    /** About the most memory that reading the arguments takes. */
    static long bytesToRead(List<Grid> arguments) {
        long separators = arguments.stream()
                .flatMap(Grid::texts)
                .mapToLong(text -> text.chars()
                        .filter(c -> c == ',' || c == ';' || c == '\n' || c == '\r')
                        .count())
                .sum();
        return COPIES * bytes(arguments) + BYTES_PER_ITEM * separators;
    }

    /** Broadcasting makes the work the longest column times the longest row. A typed list counts by its length. */
    static boolean isSmall(List<Grid> arguments) {
        long rows = 1;
        long columns = 1;
        long listed = 1;
        for (Grid argument : arguments) {
            rows = Math.max(rows, argument.rows());
            columns = Math.max(columns, argument.columns());
            if (argument.get(0, 0) instanceof Value.Text text && text.text().contains("[")) {
                listed = Math.max(listed, text.text().length() / 2);
            }
        }
        return Math.max(rows, listed) * Math.max(columns, listed) <= MAX_LIGHT_CELLS
                && bytes(arguments) <= MAX_LIGHT_BYTES;
    }
}
