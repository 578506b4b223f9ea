package org.montecell.workbook.validation;

import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellReference;
import org.montecell.catalogue.cell.Value;
import org.montecell.workbook.file.StoredValues;

/** A cell of a workbook. Rows and columns count from 0. */
record Place(String sheet, int row, int column) {
    /** The cells of an address such as {@code 'My sheet'!A1:B2}. */
    static Stream<Place> allIn(String address) {
        int bang = address.lastIndexOf('!');
        String sheet = new CellReference(address.substring(0, bang + 1) + "A1").getSheetName();
        return StreamSupport.stream(
                        CellRangeAddress.valueOf(address.substring(bang + 1)).spliterator(), false)
                .map(at -> new Place(sheet, at.getRow(), at.getColumn()));
    }

    /** What the workbook has saved there: a blank if it has no such sheet. */
    Value valueIn(Workbook workbook) {
        Sheet found = workbook.getSheet(sheet);
        return found == null ? Value.Blank.CELL : StoredValues.read(StoredValues.cellAt(found, row, column));
    }

    String address() {
        return new CellReference(sheet, row, column, false, false).formatAsString();
    }
}
