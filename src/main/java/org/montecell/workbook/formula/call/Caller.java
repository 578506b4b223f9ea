package org.montecell.workbook.formula.call;

import java.util.Optional;
import org.apache.poi.ss.SpreadsheetVersion;
import org.montecell.workbook.formula.value.Operand;
import org.montecell.workbook.formula.value.Reference;
import org.montecell.workbook.formula.value.SheetCells;
import org.montecell.workbook.formula.value.WorkbookDates;

/** What a function may know of the formula that calls it. */
public interface Caller {
    WorkbookDates dates();

    /** The size of a sheet. */
    SpreadsheetVersion limits();

    /** The formula's cell, or all those of an array formula of fixed size. */
    Reference cells();

    int sheetCount();

    Optional<SheetCells> sheet(String name);

    /** The serial number of the moment when the recalculation began. It marks the formula as volatile. */
    double now(String function);

    /** A uniform number in [0, 1). It marks the formula as volatile. */
    double random(String function);

    /** The cells that an address in A1 style or a name stands for, or #REF!. */
    Operand resolve(String reference);
}
