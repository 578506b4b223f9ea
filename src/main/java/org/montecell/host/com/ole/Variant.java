package org.montecell.host.com.ole;

import com.sun.jna.Pointer;
import java.util.List;
import org.montecell.catalogue.cell.Grid;
import org.montecell.catalogue.cell.Value;

/** What a COM VARIANT holds. */
public sealed interface Variant {
    static Variant omitted() {
        return new Cells(Grid.OMITTED);
    }

    /** A number, text or a boolean. */
    static Variant of(Object cell) {
        return new Cells(Grid.of(cell));
    }

    /**
     * Stands for an argument that has no cells to give. As an error cell, it is refused under its parameter's name and
     * listed by {@code MC_ERRORS}, like any other bad input.
     */
    static Grid unreadable(String reason) {
        return Grid.of(new Value.ErrorCode("#VALUE! (" + reason + ")"));
    }

    /** The text of a single value. Empty for anything else. */
    default String text() {
        return this instanceof Cells cells && cells.grid().cells() == 1
                ? cells.grid().get(0, 0).display()
                : "";
    }

    /** A single value, a two-dimensional array, or an omitted argument. */
    record Cells(Grid grid) implements Variant {}

    /** A one-dimensional array. */
    record Items(List<Variant> items) implements Variant {}

    /** An object of the other process, such as a Range. It is valid until its {@link NativeArena} closes. */
    record Reference(Pointer dispatch, NativeArena arena) implements Variant {}
}
