package org.montecell.workbook.file;

import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.format.DateTimeParseException;
import java.util.Arrays;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFRichTextString;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.jspecify.annotations.Nullable;
import org.montecell.catalogue.cell.Value;
import org.montecell.catalogue.cell.Words;
import org.montecell.workbook.formula.value.WorkbookDates;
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

    /** The type {@code d}, which the edition of the schema that POI has does not know. */
    private static final int ISO_DATE = -1;

    /** Excel itself saves these as #VALUE!, with the true error in a part of its own. */
    private static final Set<String> NEWER_ERRORS = Set.of("#SPILL!", "#CALC!");

    private StoredValues() {}

    public static WorkbookDates dates(Workbook workbook) {
        boolean from1904 = workbook instanceof XSSFWorkbook xml
                ? xml.isDate1904()
                : ((HSSFWorkbook) workbook).getInternalWorkbook().isUsing1904DateWindowing();
        return from1904 ? WorkbookDates.FROM_1904 : WorkbookDates.FROM_1900;
    }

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
        int type = type(cell);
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
                case ISO_DATE -> number(isoDate(stored, workbook));
                case STCellType.INT_B -> new Value.Logical(stored.equals("1") || stored.equals("true"));
                case STCellType.INT_E -> new Value.ErrorCode(stored);
                default -> new Value.Text(new XSSFRichTextString(stored).getString());
            };
        } catch (NumberFormatException | IndexOutOfBoundsException | DateTimeParseException damaged) {
            throw new FileException("the workbook is damaged: cell " + cell.getR() + " holds " + Words.quote(stored));
        }
    }

    private static int type(CTCell cell) {
        try {
            return cell.getT().intValue();
        } catch (IllegalArgumentException unknown) {
            return ISO_DATE;
        }
    }

    private static double isoDate(String stored, Workbook workbook) {
        String text = stored.strip().replaceFirst("Z$", "");
        if (!text.contains("-")) {
            return LocalTime.parse(text.replace("T", "")).toNanoOfDay() / 86_400e9;
        }
        return dates(workbook).serial(LocalDateTime.parse(text.contains("T") ? text : text + "T00:00"));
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

    /** Empties a cell, and leaves its style. */
    public static void clear(XSSFCell cell) {
        CTCell stored = cell.getCTCell();
        writeResult(stored, new Value.Numeric(0));
        stored.unsetV();
        stored.unsetT();
        if (stored.isSetF()) {
            stored.unsetF();
            // Excel asks to repair a file whose order of calculation lists a cell with no formula.
            XSSFSheet sheet = cell.getSheet();
            XSSFWorkbook workbook = sheet.getWorkbook();
            if (workbook.getCalculationChain() != null) {
                long id = workbook.getCTWorkbook()
                        .getSheets()
                        .getSheetArray(workbook.getSheetIndex(sheet))
                        .getSheetId();
                workbook.getCalculationChain().removeItem((int) id, cell.getReference());
            }
        }
    }

    private static void writeResult(CTCell cell, Value result) {
        boolean newer = result instanceof Value.ErrorCode error && NEWER_ERRORS.contains(error.code());
        Value value = newer ? new Value.ErrorCode("#VALUE!") : result;
        if (!newer && cell.isSetVm()) {
            cell.unsetVm();
        }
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

    /** An .xls does not know the newer errors, such as #SPILL!, and gets #VALUE!. */
    private static byte errorNumber(Value.ErrorCode error) {
        return Arrays.stream(FormulaError.values())
                .filter(known -> known.getString().equals(error.code()))
                .findFirst()
                .orElse(FormulaError.VALUE)
                .getCode();
    }
}
