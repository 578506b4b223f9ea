package org.montecell.host.com;

import java.util.List;
import org.montecell.catalogue.cell.Grid;
import org.montecell.catalogue.cell.GridBuilder;
import org.montecell.catalogue.cell.Value;
import org.montecell.host.com.ole.ComException;
import org.montecell.host.com.ole.RemoteObject;
import org.montecell.host.com.ole.Variant;
import org.montecell.math.check.InvalidInputException;

/** Turns what VBA passes as an argument into cells, calling back into Excel for a Range. */
final class Ranges {
    private static final int A1_STYLE = 1;

    private Ranges() {}

    static Grid cells(Variant argument) {
        try {
            if (argument instanceof Variant.Reference range) {
                return values(new RemoteObject(range));
            }
            return argument instanceof Variant.Items list ? table(list.items()) : ((Variant.Cells) argument).grid();
        } catch (InvalidInputException e) {
            return Variant.unreadable(String.valueOf(e.getMessage()));
        } catch (ComException e) {
            return Variant.unreadable("the object cannot be read as a Range: " + e.getMessage());
        }
    }

    /** The calling cell, given as a Range or as its address. Empty if the caller is no cell. */
    static String address(Variant caller) {
        if (caller instanceof Variant.Reference range) {
            try {
                Variant absolute = Variant.of(false);
                return new RemoteObject(range)
                        .call("Address", absolute, absolute, Variant.of(A1_STYLE), Variant.of(true))
                        .text();
            } catch (ComException notACell) {
                return "";
            }
        }
        return caller instanceof Variant.Cells cells && cells.grid().get(0, 0) instanceof Value.Text
                ? caller.text()
                : "";
    }

    /** Value2, because Value rounds a cell in a currency format to four places. */
    private static Grid values(RemoteObject range) {
        // Value2 would give the first area alone, and say nothing.
        if (count(range.object("Areas"), "Count") > 1) {
            throw new InvalidInputException("a reference must be one rectangle, but this has several areas");
        }
        if (count(range, "CountLarge") > Grid.MAX_CELLS) {
            throw new InvalidInputException("a range is over the limit of 5 million cells");
        }
        if (range.call("Value2") instanceof Variant.Cells cells) {
            return cells.grid();
        }
        throw new ComException("Value2 gave no cells");
    }

    private static double count(RemoteObject object, String property) {
        if (object.call(property) instanceof Variant.Cells cells
                && cells.grid().get(0, 0) instanceof Value.Numeric count) {
            return count.number();
        }
        throw new ComException(property + " is not a number");
    }

    /** An array of values is a row, as in Excel. An array of such arrays is a table. */
    private static Grid table(List<Variant> items) {
        List<Grid> parts = items.stream().map(Ranges::cells).toList();
        boolean isRow = items.stream().noneMatch(Variant.Items.class::isInstance);
        GridBuilder table = new GridBuilder();
        for (Grid part : parts) {
            if (isRow
                    ? part.cells() > 1
                    : part.rows() != 1 || part.columns() != parts.get(0).columns()) {
                throw new InvalidInputException("an array must hold single values, or rows of one length");
            }
            for (int column = 0; column < Math.max(1, part.columns()); column++) {
                table.add(part.get(0, column));
            }
            if (!isRow) {
                table.endRow();
            }
        }
        return (isRow ? table.endRow() : table).build();
    }
}
