package org.montecell.workbook.template;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.ConditionalFormattingThreshold;
import org.apache.poi.ss.usermodel.DataValidationHelper;
import org.apache.poi.ss.usermodel.Name;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellRangeAddressList;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.ss.util.CellUtil;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFColor;
import org.apache.poi.xssf.usermodel.XSSFColorScaleFormatting;
import org.apache.poi.xssf.usermodel.XSSFConditionalFormattingRule;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.montecell.catalogue.cell.NumberText;
import org.montecell.workbook.file.ExcelParts;
import org.montecell.workbook.validation.Verdicts;

/** Writes one sheet of a template. Places are addresses such as {@code B4} or {@code E5:F5}. */
public final class TemplateSheet {
    private final BookParts book;
    private final XSSFSheet sheet;

    TemplateSheet(BookParts book, XSSFSheet sheet, int[] widths) {
        this.book = book;
        this.sheet = sheet;
        for (int column = 0; column < widths.length; column++) {
            sheet.setColumnWidth(column, 256 * widths[column]);
        }
        sheet.setDisplayGridlines(false);
        sheet.setFitToPage(true);
        sheet.getPrintSetup().setLandscape(true);
        sheet.getPrintSetup().setFitHeight((short) 0);
    }

    /** The title in A1, and under it a few lines on what the sheet shows. */
    public void introduce(String title, String... lines) {
        put("A1", 0, 0, title, Styles.Role.TITLE, Styles.WORDS).getRow().setHeightInPoints(28);
        for (int line = 0; line < lines.length; line++) {
            put("A2", line, 0, lines[line], Styles.Role.NOTE, Styles.WORDS);
        }
    }

    public void heading(String place, String text) {
        put(place, 0, 0, text, Styles.Role.HEADING, Styles.WORDS).getRow().setHeightInPoints(18);
    }

    void note(String place, String text) {
        put(place, 0, 0, text, Styles.Role.NOTE, Styles.WORDS);
    }

    /** Column headings, from this cell to the right. */
    public void header(String place, String... titles) {
        for (int column = 0; column < titles.length; column++) {
            put(place, 0, column, titles[column], Styles.Role.HEADER, Styles.GENERAL);
        }
    }

    /** A label, and to its right a value to change. Given choices, the value has a drop-down. */
    public void input(String place, String label, Object value, String format, String... choices) {
        put(place, 0, 0, label, Styles.Role.LABEL, Styles.WORDS);
        Cell cell = put(place, 0, 1, value, Styles.Role.INPUT, format);
        if (choices.length > 0) {
            dropDown(cell.getAddress().formatAsString(), choices);
        }
    }

    public void dropDown(String place, String... choices) {
        CellRangeAddressList cells = new CellRangeAddressList();
        cells.addCellRangeAddress(CellRangeAddress.valueOf(place));
        DataValidationHelper helper = sheet.getDataValidationHelper();
        sheet.addValidationData(helper.createValidation(helper.createExplicitListConstraint(choices), cells));
    }

    /** A named block under a heading, from text such as {@code type=european; strike=100}. Keywords get drop-downs. */
    public void block(String place, String title, String name, String text) {
        heading(place, title);
        CellReference top = new CellReference(place);
        String[] entries = text.split("; ", -1);
        for (int i = 0; i < entries.length; i++) {
            String[] entry = entries[i].split("=", 2);
            boolean number = NumberText.isNumber(entry[1]);
            input(
                    at(top.getCol(), top.getRow() + 2 + i),
                    entry[0],
                    number ? (Object) NumberText.parse(entry[0], entry[1]) : entry[1],
                    entry[1].endsWith("%") ? "0.00%" : Styles.GENERAL,
                    Keywords.of(entry[0]));
        }
        name(name, range(top.getCol(), top.getRow() + 2, 2, entries.length));
    }

    /** Values to change, from this cell to the right, with a format for each. The last format repeats. */
    public void inputs(String place, List<?> values, String... formats) {
        for (int column = 0; column < values.size(); column++) {
            put(place, 0, column, values.get(column), Styles.Role.INPUT, formats[Math.min(column, formats.length - 1)]);
        }
    }

    public void label(String place, Object value, String format) {
        put(place, 0, 0, value, Styles.Role.LABEL, format);
    }

    /** Shades a range from orange, at minus the limit, through white to blue. */
    public void heatMap(String place, double limit) {
        XSSFConditionalFormattingRule rule =
                sheet.getSheetConditionalFormatting().createConditionalFormattingColorScaleRule();
        XSSFColorScaleFormatting scale = rule.getColorScaleFormatting();
        ConditionalFormattingThreshold[] thresholds = scale.getThresholds();
        for (int i = 0; i < thresholds.length; i++) {
            thresholds[i].setRangeType(ConditionalFormattingThreshold.RangeType.NUMBER);
            thresholds[i].setValue((i - 1) * limit);
        }
        scale.setColors(IntStream.of(0xf4a261, 0xffffff, 0x7fb3e0)
                .mapToObj(colour -> new XSSFColor(Styles.rgb(colour)))
                .toArray(XSSFColor[]::new));
        sheet.getSheetConditionalFormatting()
                .addConditionalFormatting(new CellRangeAddress[] {CellRangeAddress.valueOf(place)}, rule);
    }

    /** Keeps the rows down to this one in view. */
    public void freeze(int row) {
        sheet.createFreezePane(0, row);
    }

    public void highlightFailures(int firstRow, int lastRow) {
        Verdicts.highlight(sheet, firstRow, lastRow);
    }

    /** The address of a column, counted from 0, and a row, counted from 1. */
    public static String at(int column, int row) {
        return CellReference.convertNumToColString(column) + row;
    }

    public static String range(int column, int row, int width, int height) {
        return at(column, row) + ":" + at(column + width - 1, row + height - 1);
    }

    /** A row of a table of inputs, in which text is a label. */
    public void inputRow(String place, String format, Object... cells) {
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
    public void labelled(String place, String label, String formula, String format) {
        put(place, 0, -1, label, Styles.Role.LABEL, Styles.WORDS);
        formula(place, formula, format);
    }

    /** A formula over exactly the cells of its result, with a format for each column. The last format repeats. */
    public void formula(String place, String typed, String... formats) {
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
    public void showAsHeader(String place, String format) {
        CellRangeAddress.valueOf(place)
                .forEach(at -> cell(at.getRow(), at.getColumn())
                        .setCellStyle(book.styles().of(Styles.Role.HEADER, format)));
    }

    /** Gives a range a name that formulas can use. */
    public void name(String name, String place) {
        Name defined = sheet.getWorkbook().createName();
        defined.setNameName(name);
        defined.setRefersToFormula(CellRangeAddress.valueOf(place).formatAsString(sheet.getSheetName(), true));
    }

    public void chart(String place, String title, Consumer<ChartBuilder> drawing) {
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
