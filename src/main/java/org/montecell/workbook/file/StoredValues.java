package org.montecell.workbook.file;

import java.util.Arrays;
import java.util.Locale;
import java.util.regex.Pattern;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFRichTextString;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.jspecify.annotations.Nullable;
import org.montecell.catalogue.cell.Value;
import org.montecell.catalogue.cell.Words;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTCell;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.STCellType;

/**
 * The values that a file holds in its cells, saved formula results included. In an .xlsx they are reached through the
 * XML, because each of POI's accessors searches every array formula on the sheet.
 */
public final class StoredValues {
    private static final Value NOT_AVAILABLE = new Value.ErrorCode("#N/A");

    /** Characters that XML cannot hold, and text that would be read as the escape for one. */
    private static final Pattern NEEDS_ESCAPE =
            Pattern.compile("[\\x00-\\x08\\x0b-\\x1f\\ufffe\\uffff]|_(?=x\\p{XDigit}{4}_)");

    private StoredValues() {}

    /** A formula that was never calculated reads as #N/A, and not as 0. Empty text stays distinct from a blank. */
    public static Value read(@Nullable Cell cell) {
        if (cell == null) {
            return Value.Blank.CELL;
        }
        if (cell instanceof XSSFCell xml) {
            return read(xml.getCTCell(), xml.getSheet().getWorkbook());
        }
        return switch (cell.getCellType() == CellType.FORMULA
                ? cell.getCachedFormulaResultType()
                : cell.getCellType()) {
            case NUMERIC -> number(cell.getNumericCellValue());
            case STRING -> new Value.Text(cell.getStringCellValue());
            case BOOLEAN -> new Value.Logical(cell.getBooleanCellValue());
            case ERROR ->
                new Value.ErrorCode(
                        FormulaError.forInt(cell.getErrorCellValue()).getString());
            default -> Value.Blank.CELL;
        };
    }

    private static Value read(CTCell cell, XSSFWorkbook workbook) {
        int type = cell.getT().intValue();
        if (type == STCellType.INT_INLINE_STR && cell.isSetIs()) {
            return new Value.Text(new XSSFRichTextString(cell.getIs()).getString());
        }
        if (!cell.isSetV() || (cell.getV().isEmpty() && type != STCellType.INT_STR)) {
            return cell.isSetF() ? NOT_AVAILABLE : Value.Blank.CELL;
        }
        String stored = cell.getV();
        try {
            return switch (type) {
                case STCellType.INT_N -> number(Double.parseDouble(stored));
                case STCellType.INT_S ->
                    new Value.Text(workbook.getSharedStringSource()
                            .getItemAt(Integer.parseInt(stored.strip()))
                            .getString());
                case STCellType.INT_B -> new Value.Logical(stored.equals("1") || stored.equals("true"));
                case STCellType.INT_E -> new Value.ErrorCode(stored);
                default -> new Value.Text(new XSSFRichTextString(stored).getString());
            };
        } catch (NumberFormatException | IndexOutOfBoundsException damaged) {
            throw new FileException("the workbook is damaged: cell " + cell.getR() + " holds " + Words.quote(stored));
        }
    }

    /** A number, or #NUM! if it is not finite. */
    public static Value number(double number) {
        return Double.isFinite(number) ? new Value.Numeric(number) : new Value.ErrorCode("#NUM!");
    }

    /** Saves a result in a cell of a formula, and leaves the formula and the style as they are. */
    public static void writeResult(Cell cell, Value value) {
        if (cell instanceof XSSFCell xml) {
            writeResult(xml.getCTCell(), value);
        } else if (value instanceof Value.Numeric numeric) {
            cell.setCellValue(numeric.number());
        } else if (value instanceof Value.Logical logical) {
            cell.setCellValue(logical.truth());
        } else if (value instanceof Value.ErrorCode error) {
            cell.setCellErrorValue(errorNumber(error));
        } else {
            cell.setCellValue(value.display());
        }
    }

    private static void writeResult(CTCell cell, Value value) {
        if (cell.isSetIs()) {
            cell.unsetIs();
        }
        if (value instanceof Value.Numeric) {
            cell.setT(STCellType.N);
            cell.setV(value.display());
        } else if (value instanceof Value.Logical logical) {
            cell.setT(STCellType.B);
            cell.setV(logical.truth() ? "1" : "0");
        } else {
            cell.setT(value instanceof Value.ErrorCode ? STCellType.E : STCellType.STR);
            cell.setV(NEEDS_ESCAPE
                    .matcher(value.display())
                    .replaceAll(match -> String.format(
                            Locale.ROOT, "_x%04X_", (int) match.group().charAt(0))));
        }
    }

    /** The cell at a position, or null if the file has none there. */
    public static @Nullable Cell cellAt(Sheet sheet, int row, int column) {
        Row cells = sheet.getRow(row);
        return cells == null ? null : cells.getCell(column);
    }

    /** POI does not know the newer errors, such as #SPILL!. They act as #VALUE!. */
    public static byte errorNumber(Value.ErrorCode error) {
        return Arrays.stream(FormulaError.values())
                .filter(known -> known.getString().equals(error.code()))
                .findFirst()
                .orElse(FormulaError.VALUE)
                .getCode();
    }
}
