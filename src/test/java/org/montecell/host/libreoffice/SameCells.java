package org.montecell.host.libreoffice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellReference;
import org.montecell.Formulas;
import org.montecell.catalogue.cell.Value;
import org.montecell.harness.CalcDocument;
import org.montecell.workbook.file.StoredValues;
import org.montecell.workbook.recalc.Recalculation;

/** Compares what LibreOffice holds with what {@code recalc} gives. */
final class SameCells {
    static final Object ERROR = List.of("an error");

    private SameCells() {}

    /** Every cell. Our results agree to the bit, but the two programs round their own arithmetic differently. */
    static void assertAgrees(CalcDocument document, Workbook workbook) throws Exception {
        assertThat(Recalculation.of(workbook, Formulas.DISPATCHER).findings()).isEmpty();
        int formulas = 0;
        for (Sheet sheet : workbook) {
            int columns = 1;
            for (Row row : sheet) {
                columns = Math.max(columns, row.getLastCellNum());
            }
            Object[][] values = document.values(sheet.getSheetName() + "!"
                    + new CellRangeAddress(0, Math.max(0, sheet.getLastRowNum()), 0, columns - 1).formatAsString());
            for (int row = 0; row < values.length; row++) {
                for (int column = 0; column < columns; column++) {
                    Cell cell = StoredValues.cellAt(sheet, row, column);
                    Object expected = asCalcHoldsIt(StoredValues.read(cell));
                    Object actual = plain(values[row][column]);
                    String address = sheet.getSheetName() + "!" + new CellReference(row, column).formatAsString();
                    if (expected instanceof Double number && actual instanceof Double found) {
                        assertThat(found).as(address).isCloseTo(number, within(1e-11 * Math.max(1, Math.abs(number))));
                    } else {
                        assertThat(actual).as(address).isEqualTo(expected);
                    }
                    formulas += cell != null && cell.getCellType() == CellType.FORMULA ? 1 : 0;
                }
            }
        }
        assertThat(formulas).as("formulas compared").isPositive();
    }

    static Object plain(Object inCalc) {
        return inCalc instanceof Double || inCalc instanceof String ? inCalc : ERROR;
    }

    /** Calc has no booleans, only numbers that are formatted as such. */
    static Object asCalcHoldsIt(Value value) {
        if (value instanceof Value.Numeric numeric) {
            return numeric.number();
        }
        if (value instanceof Value.Logical logical) {
            return logical.truth() ? 1.0 : 0.0;
        }
        return value instanceof Value.ErrorCode ? ERROR : value.display();
    }
}
