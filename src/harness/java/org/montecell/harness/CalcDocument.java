package org.montecell.harness;

import static com.sun.star.uno.UnoRuntime.queryInterface;

import com.sun.star.beans.PropertyValue;
import com.sun.star.frame.XStorable;
import com.sun.star.sheet.XArrayFormulaRange;
import com.sun.star.sheet.XCalculatable;
import com.sun.star.sheet.XCellRangeData;
import com.sun.star.sheet.XCellRangeFormula;
import com.sun.star.sheet.XSpreadsheetDocument;
import com.sun.star.table.XCellRange;
import com.sun.star.text.XText;
import com.sun.star.util.XCloseable;
import com.sun.star.util.XModifiable;
import java.nio.file.Path;

/** A document in {@link HeadlessCalc}. An address is {@code Sheet!A1:B2}, and a formula has semicolons between arguments. */
public record CalcDocument(XSpreadsheetDocument document) implements AutoCloseable {
    /** Each is a Double or a String. An empty cell is empty text, and an error is neither. */
    public Object[][] values(String address) throws Exception {
        return range(XCellRangeData.class, address).getDataArray();
    }

    /** The text that the cell shows. */
    public String shown(String address) throws Exception {
        return range(XText.class, address).getString();
    }

    public void set(String address, Object value) throws Exception {
        range(XCellRangeData.class, address).setDataArray(new Object[][] {{value}});
    }

    public void enter(String address, String formula) throws Exception {
        enter(address, new String[][] {{formula}});
    }

    public void enter(String address, String[][] formulas) throws Exception {
        range(XCellRangeFormula.class, address).setFormulaArray(formulas);
    }

    public void enterArray(String address, String formula) throws Exception {
        range(XArrayFormulaRange.class, address).setArrayFormula(formula);
    }

    public <T> T range(Class<T> type, String address) throws Exception {
        int mark = address.lastIndexOf('!');
        XCellRange sheet = queryInterface(XCellRange.class, document.getSheets().getByName(address.substring(0, mark)));
        return queryInterface(type, sheet.getCellRangeByName(address.substring(mark + 1)));
    }

    public void recalculateAll() {
        queryInterface(XCalculatable.class, document).calculateAll();
    }

    public boolean isModified() {
        return queryInterface(XModifiable.class, document).isModified();
    }

    public void saveAsXlsx(Path file) throws Exception {
        PropertyValue[] format = {HeadlessCalc.property("FilterName", "Calc MS Excel 2007 XML")};
        queryInterface(XStorable.class, document).storeToURL(file.toUri().toString(), format);
    }

    @Override
    public void close() throws Exception {
        queryInterface(XCloseable.class, document).close(true);
    }
}
