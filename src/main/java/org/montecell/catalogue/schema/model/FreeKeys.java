package org.montecell.catalogue.schema.model;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.montecell.catalogue.block.ParsedBlock;
import org.montecell.catalogue.cell.Grid;
import org.montecell.catalogue.cell.GridBuilder;
import org.montecell.catalogue.cell.Input;
import org.montecell.catalogue.schema.key.Curves;
import org.montecell.catalogue.schema.key.Keys;
import org.montecell.math.optimisation.LeastSquaresFit;

/** The numbers of a model block that a calibration moves: each item of a key's list, or each value of its table. */
final class FreeKeys {
    /** A key's cells, and the range of each number in them. */
    private record Key(String name, Grid cells, boolean isTable, List<LeastSquaresFit.Range> ranges) {}

    private final ParsedBlock start;
    private final List<Key> keys;

    /** A key that is left out takes its typical value, for as many factors as the others have. */
    FreeKeys(ParsedBlock start, List<LeastSquaresFit.Range> free) {
        this.start = start;
        keys = free.stream().map(range -> key(range, factors(start))).toList();
    }

    /** The length of the longest list of speeds or volatilities. */
    static int factors(ParsedBlock block) {
        return Stream.of("speed", "vol")
                .map(key -> new Input(key, block.value(key)))
                .mapToInt(given -> isTable(given) ? 1 : given.cells().grid().cells())
                .reduce(1, Math::max);
    }

    private static boolean isTable(Input given) {
        return Curves.isTable(given) && given.cells().grid().rows() > 1;
    }

    private Key key(LeastSquaresFit.Range range, int factors) {
        Input given = new Input(range.name(), start.value(range.name()));
        boolean ofPairs = range.name().equals("correlation");
        boolean table = !ofPairs && isTable(given);
        // A second factor starts ten times as quick, since two alike could never part.
        List<LeastSquaresFit.Range> ranges = IntStream.range(
                        0, table ? given.cells().grid().rows() : ofPairs ? 1 : factors)
                .mapToObj(k -> new LeastSquaresFit.Range(
                        range.name(),
                        range.low(),
                        range.high(),
                        range.typical() * (range.name().equals("speed") ? 1 + 9 * k : 1)))
                .toList();
        Grid cells = given.grid().isBlank()
                ? Grid.ofNumbers(
                        ranges.size(),
                        ranges.stream()
                                .mapToDouble(LeastSquaresFit.Range::typical)
                                .toArray())
                : ofPairs
                        ? Grid.of(Keys.correlation(given).apply(2).get(0, 1))
                        : given.cells().grid();
        return new Key(range.name(), cells, table, ranges);
    }

    List<LeastSquaresFit.Range> ranges() {
        return keys.stream().flatMap(key -> key.ranges().stream()).toList();
    }

    /** The first guess. */
    double[] values() {
        return keys.stream()
                .flatMapToDouble(key -> {
                    Input cells = new Input(key.name(), key.cells());
                    return key.isTable()
                            ? IntStream.range(0, key.cells().rows()).mapToDouble(row -> cells.numberAt(row, 1))
                            : Arrays.stream(Keys.oneForEach(cells, key.ranges().size(), "factors"));
                })
                .toArray();
    }

    ParsedBlock with(double[] values) {
        ParsedBlock block = start;
        int next = 0;
        for (Key key : keys) {
            GridBuilder cells = new GridBuilder();
            for (int k = 0; k < key.ranges().size(); k++) {
                if (key.isTable()) {
                    cells.row(key.cells().get(k, 0), values[next++]);
                } else {
                    cells.add(values[next++]);
                }
            }
            block = block.with(key.name(), (key.isTable() ? cells : cells.endRow()).build());
        }
        return block;
    }
}
