package org.montecell.workbook;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.ss.util.CellUtil;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFName;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.montecell.Formulas;
import org.montecell.workbook.file.RangeReader;
import org.montecell.workbook.file.WorkbookFiles;
import org.montecell.workbook.recalc.Recalculation;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTCellFormula;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTDefinedName;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.STCellFormulaType;

/** A workbook whose formulas are stored as text, as another program would save them. POI's parser never sees them. */
public final class TestBook {
    public XSSFWorkbook workbook = WorkbookFiles.create();

    /** Addresses with no sheet are on this one. */
    public TestBook() {
        workbook.createSheet("S");
    }

    /** Numbers, text or formulas down a column. A formula starts with an equals sign. */
    public TestBook put(String first, Object... values) {
        for (int i = 0; i < values.length; i++) {
            XSSFCell cell = cell(first, i);
            if (values[i] instanceof Number number) {
                cell.setCellValue(number.doubleValue());
            } else if (values[i].toString().startsWith("=")) {
                cell.getCTCell().addNewF().setStringValue(values[i].toString().substring(1));
            } else {
                cell.setCellValue(values[i].toString());
            }
        }
        return this;
    }

    /** A formula of fixed range, as Ctrl+Shift+Enter makes. */
    public TestBook array(String range, String formula) {
        CTCellFormula stored =
                cell(range.replaceFirst(":.*", ""), 0).getCTCell().addNewF();
        stored.setStringValue(formula);
        stored.setT(STCellFormulaType.ARRAY);
        stored.setRef(range.replaceFirst(".*!", ""));
        return this;
    }

    /** A formula that spills, and last filled this range. */
    public TestBook dynamic(String range, String formula) {
        array(range, formula).cell(range.replaceFirst(":.*", ""), 0).getCTCell().setCm(1);
        return this;
    }

    /** Saved results down a column. */
    public TestBook saved(String first, double... values) {
        for (int i = 0; i < values.length; i++) {
            cell(first, i).getCTCell().setV(Double.toString(values[i]));
        }
        return this;
    }

    /** The sheet is -1 for a name of the whole workbook. */
    public TestBook name(String name, int sheet, String formula) {
        XSSFName created = workbook.createName();
        created.setSheetIndex(sheet);
        created.setNameName(name);
        try {
            var stored = XSSFName.class.getDeclaredMethod("getCTName");
            stored.setAccessible(true);
            ((CTDefinedName) stored.invoke(created)).setStringValue(formula);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
        return this;
    }

    /** Each finding as its kind, its address and its message. */
    public List<String> recalculate() {
        return Recalculation.of(workbook, Formulas.DISPATCHER).findings().stream()
                .map(finding -> finding.kind() + " " + finding.address() + " " + finding.message())
                .toList();
    }

    /** The saved values, as {@code [[1, 2], [3, 4]]}. */
    public String read(String range) {
        return RangeReader.read(workbook, range).toString();
    }

    /** Saves it, and reads it again. */
    public TestBook reopen() {
        try {
            ByteArrayOutputStream file = new ByteArrayOutputStream();
            workbook.write(file);
            workbook = (XSSFWorkbook) WorkbookFiles.open(Path.of("test"), file.toByteArray());
            return this;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** So many rows below an address. It and its sheet are made if need be. */
    public XSSFCell cell(String address, int below) {
        CellReference at = new CellReference(address);
        String name = at.getSheetName() == null ? "S" : at.getSheetName();
        Sheet sheet = workbook.getSheet(name) == null ? workbook.createSheet(name) : workbook.getSheet(name);
        return (XSSFCell) CellUtil.getCell(CellUtil.getRow(at.getRow() + below, sheet), at.getCol());
    }
}
