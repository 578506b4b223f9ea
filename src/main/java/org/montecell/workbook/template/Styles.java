package org.montecell.workbook.template;

import java.util.HashMap;
import java.util.Map;
import org.apache.poi.ss.usermodel.BorderStyle;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.FillPatternType;
import org.apache.poi.ss.usermodel.HorizontalAlignment;
import org.apache.poi.xssf.usermodel.XSSFCellStyle;
import org.apache.poi.xssf.usermodel.XSSFColor;
import org.apache.poi.xssf.usermodel.XSSFFont;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;

/** The look of every template. A cell's style is its role and its number format. */
public final class Styles {
    static final int ACCENT = 0x1f4e79;

    /** What a cell is for: its font's size and colour, and its fill. */
    enum Role {
        TITLE(18, ACCENT, true, -1),
        HEADING(12, ACCENT, true, -1),
        NOTE(10, 0x595959, false, -1),
        LABEL(10, 0, false, -1),
        HEADER(10, 0xffffff, true, ACCENT),
        INPUT(10, 0x0000cc, false, 0xfff8dc),
        OUTPUT(10, 0, false, 0xeaf1f8);

        private final int points;
        private final int colour;
        private final boolean bold;
        private final int fill;

        Role(int points, int colour, boolean bold, int fill) {
            this.points = points;
            this.colour = colour;
            this.bold = bold;
            this.fill = fill;
        }
    }

    /** The format of cells that hold words, which are set to the left. */
    public static final String WORDS = "words";

    public static final String GENERAL = "General";
    public static final String PRICE = "0.00000";
    public static final String RATE_PRICE = "0.0000000";
    public static final String PERCENT = "0.00%";
    public static final String COUNT = "#,##0";
    public static final String SCIENTIFIC = "0.00E+00";

    private record Key(Role role, String format) {}

    private final XSSFWorkbook workbook;
    private final Map<Key, CellStyle> styles = new HashMap<>();

    Styles(XSSFWorkbook workbook) {
        this.workbook = workbook;
        workbook.getFontAt(0).setFontName("Arial");
        workbook.getFontAt(0).setFontHeight(10.0);
    }

    CellStyle of(Role role, String format) {
        return styles.computeIfAbsent(new Key(role, format), this::create);
    }

    static byte[] rgb(int colour) {
        return new byte[] {(byte) (colour >> 16), (byte) (colour >> 8), (byte) colour};
    }

    private CellStyle create(Key key) {
        Role role = key.role();
        XSSFFont font = workbook.createFont();
        font.setFontName("Arial");
        font.setFontHeight((double) role.points);
        font.setBold(role.bold);
        font.setColor(new XSSFColor(rgb(role.colour)));
        XSSFCellStyle style = workbook.createCellStyle();
        style.setFont(font);
        boolean words = key.format().equals(WORDS);
        style.setAlignment(words ? HorizontalAlignment.LEFT : HorizontalAlignment.RIGHT);
        style.setDataFormat(workbook.createDataFormat().getFormat(words ? GENERAL : key.format()));
        if (role.fill >= 0) {
            style.setIndention((short) (words ? 1 : 0));
            style.setFillForegroundColor(new XSSFColor(rgb(role.fill)));
            style.setFillPattern(FillPatternType.SOLID_FOREGROUND);
            style.setBorderBottom(BorderStyle.THIN);
            style.setBottomBorderColor(new XSSFColor(rgb(0xd0d7de)));
        }
        return style;
    }
}
