package org.montecell.workbook.validation;

import java.util.List;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.ComparisonOperator;
import org.apache.poi.ss.usermodel.ConditionalFormattingRule;
import org.apache.poi.ss.usermodel.IndexedColors;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.util.CellRangeAddress;

/** The layout and the live verdict of a check sheet that we write. */
public final class Verdicts {
    /** The columns before the verdict, from A. The source follows it. */
    private static final List<Column> JUDGED = List.of(
            Column.NAME, Column.ACTUAL, Column.STANDARD_ERROR, Column.EXPECTED, Column.TOLERANCE, Column.SIGMAS);

    public static final int COLUMN = JUDGED.size();

    /** The headings, from column A. */
    public static final List<String> TITLES = Stream.concat(
                    JUDGED.stream().map(Column::title), Stream.of("Verdict", Column.SOURCE.title()))
            .toList();

    private Verdicts() {}

    /** Counted from 0. */
    static int columnOf(Column column) {
        return TITLES.indexOf(column.title());
    }

    /** The formula for a row, counted from 1. It applies the rule of {@link Check}. */
    public static String formula(int row) {
        return ("IF(IFERROR(AND(B#<>\"\",D#<>\"\",IF(OR(ISNUMBER(B#),ISNUMBER(D#)),"
                        + "AND(MIN(C#,E#,F#,0)=0,ABS(B#-D#)<=E#+IF(F#=\"\"," + Check.DEFAULT_SIGMAS + ",F#)*C#),"
                        + "EXACT(TRIM(B#),TRIM(D#)))),FALSE),\"pass\",\"FAIL\")")
                .replace("#", Integer.toString(row));
    }

    /** Such as "3 of 3 pass", over rows counted from 1. */
    public static String summary(int first, int last) {
        String verdicts = "G" + first + ":G" + last;
        return "COUNTIF(" + verdicts + ",\"pass\")&\" of \"&ROWS(" + verdicts + ")&\" pass\"";
    }

    /** Shows a failure in red. */
    public static void highlight(Sheet sheet, int first, int last) {
        ConditionalFormattingRule rule = sheet.getSheetConditionalFormatting()
                .createConditionalFormattingRule(ComparisonOperator.EQUAL, "\"FAIL\"");
        rule.createPatternFormatting().setFillBackgroundColor(IndexedColors.RED.getIndex());
        rule.createFontFormatting().setFontColorIndex(IndexedColors.WHITE.getIndex());
        sheet.getSheetConditionalFormatting()
                .addConditionalFormatting(
                        new CellRangeAddress[] {new CellRangeAddress(first - 1, last - 1, COLUMN, COLUMN)}, rule);
    }
}
