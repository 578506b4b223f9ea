package org.montecell.workbook.recalc;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.SpreadsheetVersion;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.util.AreaReference;
import org.apache.poi.xssf.usermodel.XSSFTable;
import org.junit.jupiter.api.Test;
import org.montecell.Formulas;
import org.montecell.catalogue.cell.Grid;
import org.montecell.workbook.TestBook;
import org.montecell.workbook.file.RangeReader;
import org.montecell.workbook.file.WorkbookFiles;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.STCellFormulaType;

class NamesAndTablesTest {
    private final TestBook book = new TestBook();

    @Test
    void aSheetsOwnNameHidesTheWorkbooks() {
        book.put("A1", "=rate", "='Bob''s desk'!RATE", "=SUM(INDIRECT(\"sizes\"))", "=SUM(doubled)")
                .put("B1", 1, 2)
                .put("'Bob''s desk'!A1", "=rate");
        book.name("rate", -1, "0.05")
                .name("rate", 1, "0.07")
                .name("sizes", -1, "S!$B$1:$B$2")
                .name("doubled", -1, "sizes*2");
        assertThat(book.recalculate()).isEmpty();
        assertThat(book.read("A1:A4") + book.read("Bob's desk!A1")).isEqualTo("[[0.05], [0.07], [3], [6]][[0.07]]");
    }

    @Test
    void aNameMayBeRelativeOrARecursiveLambda() {
        book.put("B1", 5, "=above+1", "=factorial(above)").name("above", -1, "S!A1048576");
        book.name("factorial", -1, "_xlfn.LAMBDA(_xlpm.n,IF(_xlpm.n<2,1,_xlpm.n*factorial(_xlpm.n-1)))");
        assertThat(book.recalculate()).isEmpty();
        assertThat(book.read("B1:B3")).isEqualTo("[[5], [6], [720]]");
    }

    @Test
    void namesThatLeadNowhereAreNotComputed() {
        book.put("A1", "=IFERROR(loop,0)", "=IFERROR(far,0)")
                .name("loop", -1, "loop+1")
                .name("far", -1, "[1]Sheet1!$A$1");
        assertThat(book.recalculate()).hasSize(2).allMatch(finding -> finding.startsWith("NOT_COMPUTED"));
    }

    @Test
    void referencesRunAcrossSheets() {
        book.put("Jan!B2", 1).put("Feb!B2", "=Jan!B2*10").put("'Q1 end'!B2", 100);
        book.put(
                "A1",
                "=SUM(Jan:Feb!B2)",
                "=SUM('Jan:Q1 end'!A1:B2)",
                "=SUMPRODUCT(SUMIF(INDIRECT({\"Jan\",\"Feb\"}&\"!B:B\"),\">5\"))");
        assertThat(book.recalculate()).isEmpty();
        assertThat(book.read("A1:A3")).isEqualTo("[[11], [111], [10]]");
    }

    @Test
    void aSharedFormulaMovesItsRelativeReferences() {
        book.put("A1", 1, 2, 3).put("B1", "=SUM($A$1:A1)", "=", "=");
        for (int row = 0; row < 3; row++) {
            book.cell("B1", row).getCTCell().getF().setT(STCellFormulaType.SHARED);
            book.cell("B1", row).getCTCell().getF().setSi(4);
        }
        assertThat(book.recalculate()).isEmpty();
        assertThat(book.read("B1:B3")).isEqualTo("[[1], [3], [6]]");
    }

    @Test
    void structuredReferencesSelectRowsAndColumns() {
        book.put("A1", "size", 2, 3, "=SUBTOTAL(109,[size])")
                .put("B1", "pv [#]", "=Trades[[#This Row],[size]]*10", "=[@size]*10");
        XSSFTable table =
                book.workbook.getSheetAt(0).createTable(new AreaReference("A1:B4", SpreadsheetVersion.EXCEL2007));
        table.setDisplayName("Trades");
        table.getCTTable().setTotalsRowCount(1);
        book.put(
                "D1",
                "=SUM(trades[pv '['#']])",
                "=SUM(Trades)",
                "=Trades[[#Totals],[size]]",
                "=COUNTA(Trades[[#Headers],[#Data],[size]:[pv '['#']]])",
                "=ROWS(Trades[#All])",
                "=Trades[@size]");
        assertThat(book.recalculate()).containsExactly("NOTE S!D6 gives #VALUE!");
        assertThat(book.read("D1:D5")).isEqualTo("[[50], [55], [5], [6], [4]]");
    }

    @Test
    void aRowThatTheUserHidCountsInSubtotalNineAlone() {
        book.put("A1", 1, 10, "=SUBTOTAL(9,A1:A2)", "=SUBTOTAL(109,A1:A3)", "=AGGREGATE(9,5,A1:A3)");
        book.cell("A2", 0).getRow().setZeroHeight(true);
        assertThat(book.recalculate()).isEmpty();
        assertThat(book.read("A3:A5")).isEqualTo("[[11], [1], [12]]");
    }

    @Test
    void anXlsKeepsTheDollarSignsOfAWholeColumnAndItsDateSystem() {
        HSSFWorkbook old = new HSSFWorkbook();
        Row row = old.createSheet("S").createRow(0);
        var name = old.createName();
        name.setNameName("sizes");
        name.setRefersToFormula("S!$A$1:$A$65536");
        ((org.apache.poi.hssf.record.DateWindow1904Record)
                        old.getInternalWorkbook().findFirstRecordBySid((short) 0x22))
                .setWindowing((short) 1);
        row.createCell(0).setCellValue(7);
        row.createCell(2).setCellFormula("SUM(sizes)&\" \"&ROWS(A:A)&\" \"&YEAR(A1)");
        Workbook saved = WorkbookFiles.open(Path.of("old.xls"), bytes(old));
        assertThat(Recalculation.of(saved, Formulas.DISPATCHER).findings()).isEmpty();
        assertThat(RangeReader.read(saved, "C1")).isEqualTo(Grid.of("7 65536 1904"));
    }

    private static byte[] bytes(Workbook workbook) {
        try {
            ByteArrayOutputStream file = new ByteArrayOutputStream();
            workbook.write(file);
            return file.toByteArray();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
