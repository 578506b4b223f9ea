package org.montecell.host.com.ole;

import static org.montecell.host.com.ole.VariantLayout.ARRAY_BOUNDS;
import static org.montecell.host.com.ole.VariantLayout.ARRAY_DATA;
import static org.montecell.host.com.ole.VariantLayout.ARRAY_ELEMENT_BYTES;
import static org.montecell.host.com.ole.VariantLayout.BOUND_BYTES;
import static org.montecell.host.com.ole.VariantLayout.PARAMETER_NOT_FOUND;
import static org.montecell.host.com.ole.VariantLayout.PAYLOAD;
import static org.montecell.host.com.ole.VariantLayout.VBA_MISSING;
import static org.montecell.host.com.ole.VariantLayout.VT_ARRAY;
import static org.montecell.host.com.ole.VariantLayout.VT_BOOL;
import static org.montecell.host.com.ole.VariantLayout.VT_BSTR;
import static org.montecell.host.com.ole.VariantLayout.VT_BYREF;
import static org.montecell.host.com.ole.VariantLayout.VT_CY;
import static org.montecell.host.com.ole.VariantLayout.VT_DATE;
import static org.montecell.host.com.ole.VariantLayout.VT_DECIMAL;
import static org.montecell.host.com.ole.VariantLayout.VT_DISPATCH;
import static org.montecell.host.com.ole.VariantLayout.VT_EMPTY;
import static org.montecell.host.com.ole.VariantLayout.VT_ERROR;
import static org.montecell.host.com.ole.VariantLayout.VT_I2;
import static org.montecell.host.com.ole.VariantLayout.VT_I4;
import static org.montecell.host.com.ole.VariantLayout.VT_I8;
import static org.montecell.host.com.ole.VariantLayout.VT_INT;
import static org.montecell.host.com.ole.VariantLayout.VT_NULL;
import static org.montecell.host.com.ole.VariantLayout.VT_R4;
import static org.montecell.host.com.ole.VariantLayout.VT_R8;
import static org.montecell.host.com.ole.VariantLayout.VT_UI1;
import static org.montecell.host.com.ole.VariantLayout.VT_VARIANT;

import com.sun.jna.Pointer;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.montecell.catalogue.cell.Grid;
import org.montecell.catalogue.cell.GridBuilder;
import org.montecell.catalogue.cell.Value;
import org.montecell.math.check.InvalidInputException;

/** Copies VARIANTs into Java. Their memory stays with its owner. */
public final class VariantReader {
    /** The arguments, a list of rows and a row take three levels. */
    private static final int MAX_DEPTH = 8;

    private static final double CURRENCY_SCALE = 10_000;

    private final NativeArena arena;

    public VariantReader(NativeArena arena) {
        this.arena = arena;
    }

    public Variant read(Pointer variant) {
        return read(VT_VARIANT, variant, 0);
    }

    private Variant read(int type, Pointer at, int depth) {
        if (type == VT_VARIANT) {
            return read(typeOf(at), payload(at), depth);
        }
        if ((type & VT_BYREF) != 0) {
            return read(type & ~VT_BYREF, at.getPointer(0), depth);
        }
        if (type == VT_ERROR && (at.getInt(0) == PARAMETER_NOT_FOUND || at.getInt(0) == VBA_MISSING)) {
            return Variant.omitted();
        }
        if (type == VT_DISPATCH && at.getPointer(0) != null) {
            return new Variant.Reference(arena.hold(at.getPointer(0)), arena);
        }
        try {
            return (type & VT_ARRAY) != 0
                    ? array(type & ~VT_ARRAY, at.getPointer(0), depth)
                    : Variant.of(cell(type, at));
        } catch (InvalidInputException e) {
            return new Variant.Cells(Variant.unreadable(String.valueOf(e.getMessage())));
        }
    }

    private Variant array(int type, @Nullable Pointer array, int depth) {
        if (array == null) {
            throw new InvalidInputException("the array has not been given a size");
        }
        int dimensions = array.getShort(0);
        if (dimensions > 2 || depth > MAX_DEPTH) {
            throw new InvalidInputException("an array may have two dimensions at most");
        }
        long columns = Integer.toUnsignedLong(array.getInt(ARRAY_BOUNDS));
        long rows = dimensions == 1 ? 1 : Integer.toUnsignedLong(array.getInt(ARRAY_BOUNDS + BOUND_BYTES));
        Grid.requireSize(rows, columns);
        long stride = array.getInt(ARRAY_ELEMENT_BYTES);
        Pointer data = array.getPointer(ARRAY_DATA);
        if (dimensions == 1) {
            List<Variant> items = new ArrayList<>();
            for (long index = 0; index < columns; index++) {
                items.add(read(type, data.share(index * stride), depth + 1));
            }
            return new Variant.Items(items);
        }
        GridBuilder grid = new GridBuilder();
        for (long row = 0; row < rows; row++) {
            for (long column = 0; column < columns; column++) {
                grid.add(cell(type, data.share((column * rows + row) * stride)));
            }
            grid.endRow();
        }
        return new Variant.Cells(grid.build());
    }

    /** Every type that a VBA variable can have. */
    private static Value cell(int type, Pointer at) {
        return switch (type) {
            case VT_VARIANT -> cell(typeOf(at), payload(at));
            case VT_EMPTY, VT_NULL -> Value.Blank.CELL;
            case VT_R8, VT_DATE -> new Value.Numeric(at.getDouble(0));
            case VT_R4 -> new Value.Numeric(at.getFloat(0));
            case VT_UI1 -> new Value.Numeric(Byte.toUnsignedInt(at.getByte(0)));
            case VT_I2 -> new Value.Numeric(at.getShort(0));
            case VT_I4, VT_INT -> new Value.Numeric(at.getInt(0));
            case VT_I8 -> new Value.Numeric((double) at.getLong(0));
            case VT_CY -> new Value.Numeric((double) at.getLong(0) / CURRENCY_SCALE);
            case VT_DECIMAL -> new Value.Numeric(decimal(at));
            case VT_BSTR -> Value.text(Ole.readString(at.getPointer(0)));
            case VT_BOOL -> new Value.Logical(at.getShort(0) != 0);
            case VT_ERROR -> VariantLayout.error(at.getInt(0));
            default ->
                throw new InvalidInputException(
                        "a value has the VarType " + type + ", but must be a number, text or a boolean");
        };
    }

    private static double decimal(Pointer at) {
        double[] number = new double[1];
        Ole.check("reading a Decimal", Ole.automation("VarR8FromDec").invokeInt(new Object[] {at, number}));
        return number[0];
    }

    private static int typeOf(Pointer variant) {
        return Short.toUnsignedInt(variant.getShort(0));
    }

    /** A Decimal fills the whole VARIANT. */
    private static Pointer payload(Pointer variant) {
        return typeOf(variant) == VT_DECIMAL ? variant : variant.share(PAYLOAD);
    }
}
