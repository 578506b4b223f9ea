package org.montecell.host.com.ole;

import static org.montecell.host.com.ole.VariantLayout.ARRAY_DATA;
import static org.montecell.host.com.ole.VariantLayout.PARAMETER_NOT_FOUND;
import static org.montecell.host.com.ole.VariantLayout.PAYLOAD;
import static org.montecell.host.com.ole.VariantLayout.VARIANT_BYTES;
import static org.montecell.host.com.ole.VariantLayout.VT_ARRAY;
import static org.montecell.host.com.ole.VariantLayout.VT_BOOL;
import static org.montecell.host.com.ole.VariantLayout.VT_BSTR;
import static org.montecell.host.com.ole.VariantLayout.VT_DISPATCH;
import static org.montecell.host.com.ole.VariantLayout.VT_ERROR;
import static org.montecell.host.com.ole.VariantLayout.VT_R8;
import static org.montecell.host.com.ole.VariantLayout.VT_VARIANT;

import com.sun.jna.Pointer;
import java.util.List;
import org.montecell.catalogue.cell.Grid;
import org.montecell.catalogue.cell.Value;

/** Fills VARIANTs. Whoever owns one frees what it holds, with {@link Ole#clear}. */
public final class VariantWriter {
    private VariantWriter() {}

    /** One cell is a single value, and more are a two-dimensional array counted from 1, as a Range's values are. */
    public static void write(Variant value, Pointer to) {
        to.clear(VARIANT_BYTES);
        try {
            if (value instanceof Variant.Cells cells) {
                writeGrid(cells.grid(), to);
            } else if (value instanceof Variant.Items items) {
                writeItems(items.items(), to);
            } else if (value instanceof Variant.Reference reference) {
                to.setPointer(PAYLOAD, Ole.addReference(reference.dispatch()));
                setType(to, VT_DISPATCH);
            }
        } catch (RuntimeException | Error e) {
            Ole.clear(to);
            throw e;
        }
    }

    private static void writeGrid(Grid grid, Pointer to) {
        if (grid.cells() == 0) {
            to.setInt(PAYLOAD, PARAMETER_NOT_FOUND);
            setType(to, VT_ERROR);
        } else if (grid.cells() == 1) {
            writeCell(grid.get(0, 0), to);
        } else {
            Pointer data = newArray(to, grid.rows(), 1, grid.columns(), 1);
            for (int index = 0; index < grid.cells(); index++) {
                writeCell(grid.get(index % grid.rows(), index / grid.rows()), data.share((long) index * VARIANT_BYTES));
            }
        }
    }

    private static void writeItems(List<Variant> items, Pointer to) {
        Pointer data = newArray(to, items.size(), 0);
        for (int index = 0; index < items.size(); index++) {
            write(items.get(index), data.share((long) index * VARIANT_BYTES));
        }
    }

    /** Puts an array of empty VARIANTs there, and returns its data. Each dimension is a count and a lower bound. */
    private static Pointer newArray(Pointer to, int... bounds) {
        Pointer array = Ole.allocated(
                Ole.automation("SafeArrayCreate").invokePointer(new Object[] {VT_VARIANT, bounds.length / 2, bounds}));
        to.setPointer(PAYLOAD, array);
        setType(to, VT_ARRAY | VT_VARIANT);
        return array.getPointer(ARRAY_DATA);
    }

    /** A blank is empty text, since Excel would show Empty as 0. */
    private static void writeCell(Value value, Pointer to) {
        if (value instanceof Value.Numeric numeric) {
            to.setDouble(PAYLOAD, numeric.number());
            setType(to, VT_R8);
        } else if (value instanceof Value.Logical logical) {
            to.setShort(PAYLOAD, (short) (logical.truth() ? -1 : 0));
            setType(to, VT_BOOL);
        } else if (value instanceof Value.ErrorCode error) {
            to.setInt(PAYLOAD, VariantLayout.code(error));
            setType(to, VT_ERROR);
        } else {
            to.setPointer(PAYLOAD, Ole.newString(value.display()));
            setType(to, VT_BSTR);
        }
    }

    private static void setType(Pointer variant, int type) {
        variant.setShort(0, (short) type);
    }
}
