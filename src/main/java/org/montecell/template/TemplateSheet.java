package org.montecell.template;

import java.util.function.Consumer;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.DataValidation;
import org.apache.poi.ss.usermodel.DataValidationHelper;
import org.apache.poi.ss.usermodel.Name;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellRangeAddressList;
import org.apache.poi.ss.util.CellUtil;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFSheet;

/** Writes one sheet of a template. Places are addresses such as {@code B4} or {@code E5:F5}. */
final class TemplateSheet {
    private final TemplateBook book;
    private final XSSFSheet sheet;

    TemplateSheet(TemplateBook book, XSSFSheet sheet, int[] widths) {
        this.book = book;
        this.sheet = sheet;
        for (int column = 0; column < widths.length; column++) {
            sheet.setColumnWidth(column, 256 * widths[column]);
        }
        sheet.setDisplayGridlines(false);
        sheet.setFitToPage(true);
        sheet.getPrintSetup().setLandscape(true);
    }

    /** The title in A1, and under it a few lines on what the sheet shows. */
    void introduce(String title, String... lines) {
        put("A1", 0, 0, title, Styles.Role.TITLE, Styles.WORDS).getRow().setHeightInPoints(28);
        for (int line = 0; line < lines.length; line++) {
            put("A2", line, 0, lines[line], Styles.Role.NOTE, Styles.WORDS);
        }
    }

    void heading(String place, String text) {
        put(place, 0, 0, text, Styles.Role.HEADING, Styles.WORDS).getRow().setHeightInPoints(18);
    }

    void note(String place, String text) {
        put(place, 0, 0, text, Styles.Role.NOTE, Styles.WORDS);
    }

    /** Column headings, from this cell to the right. */
    void header(String place, String... titles) {
        for (int column = 0; column < titles.length; column++) {
            put(place, 0, column, titles[column], Styles.Role.HEADER, Styles.GENERAL);
        }
    }

    /** A label, and to its right a value to change. Given choices, the value has a drop-down. */
    void input(String place, String label, Object value, String format, String... choices) {
        put(place, 0, 0, label, Styles.Role.LABEL, Styles.WORDS);
        Cell cell = put(place, 0, 1, value, Styles.Role.INPUT, format);
        if (choices.length > 0) {
            DataValidationHelper helper = sheet.getDataValidationHelper();
            DataValidation validation = helper.createValidation(
                    helper.createExplicitListConstraint(choices),
                    new CellRangeAddressList(
                            cell.getRowIndex(), cell.getRowIndex(), cell.getColumnIndex(), cell.getColumnIndex()));
            sheet.addValidationData(validation);
        }
    }

    /** A row of a table of inputs, in which text is a label. */
    void inputRow(String place, String format, Object... cells) {
        for (int column = 0; column < cells.length; column++) {
            put(
                    place,
                    0,
                    column,
                    cells[column],
                    cells[column] instanceof String ? Styles.Role.HEADER : Styles.Role.INPUT,
                    format);
        }
    }

    /** A result with a label to its left. */
    void labelled(String place, String label, String formula, String format) {
        put(place, 0, -1, label, Styles.Role.LABEL, Styles.WORDS);
        formula(place, formula, format);
    }

    /** A formula over exactly the cells of its result, with a format for each column. The last format repeats. */
    void formula(String place, String typed, String... formats) {
        CellRangeAddress range = CellRangeAddress.valueOf(place);
        range.forEach(at -> cell(at.getRow(), at.getColumn())
                .setCellStyle(book.styles()
                        .of(
                                Styles.Role.OUTPUT,
                                formats[Math.min(formats.length - 1, at.getColumn() - range.getFirstColumn())])));
        String stored = book.stored(typed);
        XSSFCell first = cell(range.getFirstRow(), range.getFirstColumn());
        if (stored.equals(typed) && range.getNumberOfCells() == 1) {
            first.setCellFormula(stored);
        } else {
            sheet.setArrayFormula(stored, range);
            first.getCTCell().setCm(ExcelParts.DYNAMIC_ARRAY);
        }
    }

    /** Shows these cells of a result as headings. */
    void showAsHeader(String place, String format) {
        CellRangeAddress.valueOf(place)
                .forEach(at -> cell(at.getRow(), at.getColumn())
                        .setCellStyle(book.styles().of(Styles.Role.HEADER, format)));
    }

    /** Gives a range a name that formulas can use. */
    void name(String name, String place) {
        Name defined = sheet.getWorkbook().createName();
        defined.setNameName(name);
        defined.setRefersToFormula(CellRangeAddress.valueOf(place).formatAsString(sheet.getSheetName(), true));
    }

    void chart(String place, String title, Consumer<ChartBuilder> drawing) {
        book.drawLater(() -> drawing.accept(new ChartBuilder(sheet, CellRangeAddress.valueOf(place), title)));
    }

    private Cell put(String place, int down, int right, Object value, Styles.Role role, String format) {
        CellRangeAddress origin = CellRangeAddress.valueOf(place);
        Cell cell = cell(origin.getFirstRow() + down, origin.getFirstColumn() + right);
        if (value instanceof Number number) {
            cell.setCellValue(number.doubleValue());
        } else if (!value.equals("")) {
            cell.setCellValue((String) value);
        }
        cell.setCellStyle(book.styles().of(role, format));
        return cell;
    }

    private XSSFCell cell(int row, int column) {
        return (XSSFCell) CellUtil.getCell(CellUtil.getRow(row, sheet), column);
    }
}
