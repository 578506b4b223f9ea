package org.montecell.workbook.recalc;

import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.apache.poi.ss.formula.EvaluationCell;
import org.apache.poi.ss.formula.EvaluationSheet;
import org.apache.poi.ss.formula.ptg.FuncVarPtg;
import org.apache.poi.ss.formula.ptg.IntPtg;
import org.apache.poi.ss.formula.ptg.NumberPtg;
import org.apache.poi.ss.formula.ptg.Ptg;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.util.CellRangeAddress;
import org.jspecify.annotations.Nullable;
import org.montecell.catalogue.cell.Value;
import org.montecell.workbook.file.StoredValues;

/**
 * A cell as POI's evaluator sees it. Only the formula being evaluated appears as a formula. Every other cell appears
 * as a constant, whose value is found when POI first asks for it.
 */
final class LiveCell implements EvaluationCell {
    private final EvaluationSheet sheet;
    private final int row;
    private final int column;
    private final @Nullable Formula formula;
    private final Supplier<Value> source;
    private final BooleanSupplier isSubtotal;
    private Ptg @Nullable [] tokens;
    private @Nullable Value value;

    LiveCell(
            EvaluationSheet sheet,
            int row,
            int column,
            @Nullable Formula formula,
            Supplier<Value> source,
            BooleanSupplier isSubtotal) {
        this.sheet = sheet;
        this.row = row;
        this.column = column;
        this.formula = formula;
        this.source = source;
        this.isSubtotal = isSubtotal;
    }

    /** Makes this the formula to evaluate. */
    LiveCell computing(Ptg[] formulaTokens) {
        tokens = formulaTokens;
        return this;
    }

    Ptg[] tokens() {
        return Objects.requireNonNull(tokens);
    }

    @Override
    public CellType getCellType() {
        // SUBTOTAL skips other subtotals, which it knows by their formulas. So theirs read SUBTOTAL(9, the value).
        if (tokens == null && value() instanceof Value.Numeric total && isSubtotal.getAsBoolean()) {
            tokens = new Ptg[] {new IntPtg(9), new NumberPtg(total.number()), FuncVarPtg.create("SUBTOTAL", 2)};
        }
        return tokens == null ? getCachedFormulaResultType() : CellType.FORMULA;
    }

    @Override
    public CellType getCachedFormulaResultType() {
        Value found = value();
        if (found instanceof Value.Numeric) {
            return CellType.NUMERIC;
        }
        if (found instanceof Value.Text) {
            return CellType.STRING;
        }
        if (found instanceof Value.Logical) {
            return CellType.BOOLEAN;
        }
        return found.isBlank() ? CellType.BLANK : CellType.ERROR;
    }

    @Override
    public double getNumericCellValue() {
        return ((Value.Numeric) value()).number();
    }

    @Override
    public String getStringCellValue() {
        return value().display();
    }

    @Override
    public boolean getBooleanCellValue() {
        return ((Value.Logical) value()).truth();
    }

    @Override
    public int getErrorCellValue() {
        return StoredValues.errorNumber((Value.ErrorCode) value());
    }

    @Override
    public Object getIdentityKey() {
        return this;
    }

    @Override
    public EvaluationSheet getSheet() {
        return sheet;
    }

    @Override
    public int getRowIndex() {
        return row;
    }

    @Override
    public int getColumnIndex() {
        return column;
    }

    @Override
    public CellRangeAddress getArrayFormulaRange() {
        return Objects.requireNonNull(formula).range();
    }

    @Override
    public boolean isPartOfArrayFormulaGroup() {
        return formula != null && formula.kind() == Formula.Kind.ARRAY;
    }

    private Value value() {
        if (value == null) {
            value = source.get();
        }
        return value;
    }
}
