package org.montecell.catalogue.cell;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.montecell.execution.Job;
import org.montecell.math.check.InvalidInputException;

/**
 * Applies a calculation on single values across ranges. An argument of one row or one column is repeated to match the
 * others, so a column of strikes and a row of expiries give a table.
 */
public final class Broadcast {
    /** The arguments at one position. */
    public interface Element {
        <T> T get(Field<T> field);
    }

    private final List<Input> inputs;
    private int rows = 1;
    private int columns = 1;

    private Broadcast(List<Input> arguments) {
        inputs = new ArrayList<>(arguments.size());
        for (Input argument : arguments) {
            // An error in a range fails only the cells that read it.
            Input input = (argument.grid().cells() > 1 ? argument : argument.requireNoErrors()).spread();
            inputs.add(input);
            Grid used = input.grid().trimmed();
            rows = Math.max(rows, used.rows());
            columns = Math.max(columns, used.columns());
        }
        Grid.requireSize(rows, columns);
        inputs.forEach(this::requireFit);
    }

    /** The calculation at every position, each of which fails {@link CellByCell alone}. */
    public static Grid over(String function, List<Input> arguments, ToDoubleFunction<Element> calculation, Job job) {
        Broadcast broadcast = new Broadcast(arguments);
        int columns = broadcast.columns;
        return CellByCell.of(
                function,
                broadcast.rows,
                columns,
                index -> calculation.applyAsDouble(broadcast.elementAt(index / columns, index % columns)),
                job);
    }

    /** The range as selected decides what repeats: a column whose other cells are blank must not act as one value. */
    private void requireFit(Input input) {
        Grid grid = input.grid();
        if (!grid.isBlank()
                && ((grid.rows() > 1 && grid.rows() < rows) || (grid.columns() > 1 && grid.columns() < columns))) {
            throw new InvalidInputException(input.name() + " has " + input.shape() + ", but must fit the other ranges' "
                    + rows + " by " + columns);
        }
    }

    private Input named(String name) {
        for (Input input : inputs) {
            if (input.name().equals(name)) {
                return input;
            }
        }
        throw new IllegalArgumentException("there is no argument " + name);
    }

    private Element elementAt(int row, int column) {
        return new Element() {
            @Override
            public <T> T get(Field<T> field) {
                Input input = named(field.name());
                Grid grid = input.grid();
                return grid.cells() <= 1
                        ? field.read(input)
                        : field.read(new Input(
                                field.name(),
                                Grid.of(grid.get(grid.rows() == 1 ? 0 : row, grid.columns() == 1 ? 0 : column)),
                                input.today()));
            }
        };
    }
}
