package org.montecell.host.com.ole;

import java.util.Map;
import org.montecell.catalogue.cell.Value;

/** The types and offsets of VARIANT, SAFEARRAY, DISPPARAMS and EXCEPINFO, from oaidl.h. */
public final class VariantLayout {
    public static final int VARIANT_BYTES = 24;
    static final int PAYLOAD = 8;

    static final int ARRAY_ELEMENT_BYTES = 4;
    static final int ARRAY_DATA = 16;

    /** A count and a lower bound for each dimension, the last dimension first. */
    static final int ARRAY_BOUNDS = 24;

    static final int BOUND_BYTES = 8;

    /** DISPPARAMS starts with its arguments, the last one first. */
    public static final int PARAMETERS_BYTES = 24;

    public static final int PARAMETERS_COUNT = 16;
    public static final int PARAMETERS_NAMED_COUNT = 20;

    public static final int EXCEPTION_BYTES = 64;
    public static final int EXCEPTION_SOURCE = 8;
    public static final int EXCEPTION_DESCRIPTION = 16;
    public static final int EXCEPTION_HELP_FILE = 24;
    public static final int EXCEPTION_CODE = 56;

    static final int VT_EMPTY = 0;
    static final int VT_NULL = 1;
    static final int VT_I2 = 2;
    static final int VT_I4 = 3;
    static final int VT_R4 = 4;
    static final int VT_R8 = 5;
    static final int VT_CY = 6;
    static final int VT_DATE = 7;
    static final int VT_BSTR = 8;
    static final int VT_DISPATCH = 9;
    static final int VT_ERROR = 10;
    static final int VT_BOOL = 11;
    static final int VT_VARIANT = 12;
    static final int VT_DECIMAL = 14;
    static final int VT_UI1 = 17;
    static final int VT_I8 = 20;
    static final int VT_INT = 22;
    static final int VT_ARRAY = 0x2000;
    static final int VT_BYREF = 0x4000;

    /** The VT_ERROR that stands for an omitted argument. */
    static final int PARAMETER_NOT_FOUND = 0x80020004;

    /** VBA's {@code CVErr(448)}, which is how it shows an omitted argument, and how the module sends one. */
    static final int VBA_MISSING = 0x800A01C0;

    /** A cell's error is this plus its number in Excel's XlCVError. */
    private static final int CELL_ERROR = 0x800A0000;

    private static final int VALUE_ERROR = 2015;
    private static final Map<Integer, String> ERRORS = Map.of(
            2000, "#NULL!", 2007, "#DIV/0!", 2015, "#VALUE!", 2023, "#REF!", 2029, "#NAME?", 2036, "#NUM!", 2042,
            "#N/A", 2045, "#SPILL!", 2050, "#CALC!");

    private VariantLayout() {}

    /** An error that Excel adds later is still an error. */
    static Value.ErrorCode error(int code) {
        return new Value.ErrorCode(ERRORS.getOrDefault(code & 0xFFFF, "#VALUE!"));
    }

    static int code(Value.ErrorCode error) {
        return CELL_ERROR
                + ERRORS.entrySet().stream()
                        .filter(known -> known.getValue().equals(error.code()))
                        .mapToInt(Map.Entry::getKey)
                        .findFirst()
                        .orElse(VALUE_ERROR);
    }
}
