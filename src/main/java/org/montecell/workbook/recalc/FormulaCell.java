package org.montecell.workbook.recalc;

import java.util.List;
import org.apache.poi.ss.usermodel.Cell;
import org.jspecify.annotations.Nullable;
import org.montecell.workbook.formula.value.Area;
import org.montecell.workbook.formula.value.Operand.Cells;
import org.montecell.workbook.formula.value.Operand.Empty;
import org.montecell.workbook.formula.value.Operand.Scalar;

/** One formula of a workbook, and what the recalculation has learnt about it. */
final class FormulaCell {
    /** How the file stores it. */
    enum Kind {
        PLAIN,
        /** An array formula with a range of its own, as Ctrl+Shift+Enter makes. */
        FIXED_ARRAY,
        /** One that spills over as many cells as its result has. */
        DYNAMIC_ARRAY
    }

    /** How far it has got. */
    enum State {
        NEW,
        /** It has begun, and is running or waits for something. */
        STARTED,
        COMPUTED,
        NOT_COMPUTED
    }

    final Cell anchor;
    final int sheet;
    final StoredFormula stored;
    final Kind kind;

    /** The cells that it fills in the file. */
    final Area saved;

    /** The cells that it fills now. */
    Area area;

    State state = State.NEW;
    Cells values = Empty.BLANK;

    /** Why it is not computed, if the cause is its own. */
    String obstacle = "";

    /** The formula at the root, if it is not computed because of another. */
    @Nullable
    FormulaCell source;

    /** The message of the first of our functions to fail in it. */
    String failure = "";

    /** What is in the way of its spill. */
    String blockage = "";

    /** A function such as RAND on which it depends, however distantly. */
    String volatileFunction = "";

    boolean callsUs;

    /** Whether it calls an MC. function that there is not. A later release may have it, so IFERROR must not hide that. */
    boolean callsUnknown;

    /** The formula for which it waits. */
    @Nullable
    FormulaCell awaited;

    /** Those that wait for it. */
    @Nullable
    List<FormulaCell> waiting;

    FormulaCell(Cell anchor, int sheet, StoredFormula stored, Kind kind, Area saved) {
        this.anchor = anchor;
        this.sheet = sheet;
        this.stored = stored;
        this.kind = kind;
        this.saved = saved;
        area = saved;
    }

    /** Forgets what an earlier attempt found. */
    void reset() {
        state = State.NEW;
        values = Empty.BLANK;
        obstacle = "";
        source = null;
        failure = "";
        blockage = "";
        volatileFunction = "";
        callsUs = false;
        callsUnknown = false;
    }

    boolean startsAt(int row, int column) {
        return row == saved.top() && column == saved.left();
    }

    /** At a row and column of the sheet. A spill that has shrunk leaves blanks. */
    Scalar valueAt(int row, int column) {
        return area.contains(row, column) ? values.stretched(row - area.top(), column - area.left()) : Empty.BLANK;
    }

    /** {@code Sheet1!A1}, or {@code Sheet1!A1:B2} for an array. */
    String address() {
        return addressOf(area);
    }

    String addressOf(Area cells) {
        return cells.toRange().formatAsString(anchor.getSheet().getSheetName(), false);
    }
}
