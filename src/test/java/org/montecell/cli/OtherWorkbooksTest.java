package org.montecell.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.util.CellUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.montecell.catalogue.cell.Grid;
import org.montecell.workbook.TestBook;
import org.montecell.workbook.file.RangeReader;
import org.montecell.workbook.file.WorkbookFiles;

/** The commands on workbooks that we did not write. */
class OtherWorkbooksTest {
    private static final Path CASES = Path.of("src/test/resources/org/montecell/workbook/cases");

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "normal-cdf, 0, 2 of 2 checks pass",
        "spill-reference, 0, 4 of 4 checks pass",
        "false-pass-percent-criterion, 1, 0 of 3 checks pass",
        "false-pass-spill-grows, 1, Actual: 17.66",
        "minus-before-power, 1, Actual: 2.9478"
    })
    void theSmallCasesGetTheirVerdicts(String name, int status, String shown) {
        Run run = Run.of("validate", CASES.resolve(name + ".xlsx"));
        assertThat(run.out()).contains(shown).doesNotContain("ot computed");
        assertThat(run.status()).isEqualTo(status);
    }

    @Test
    void validateNamesWhatWasNotComputedAndWhatCannotSpill() {
        TestBook book = new TestBook().put("A1", "=_xll.BDP(1)", "=OTHER(1)").saved("A1", 7, 7);
        book.put("Checks!A1", "Name", "hidden", "blocked", "fine")
                .put("Checks!B1", "Actual", "=IFERROR(S!A1,7)")
                .dynamic("Checks!B3", "{7,7}")
                .put("Checks!B4", "=3+4");
        book.put("Checks!C1", "Expected", 7, 7, 7).put("Checks!D1", "Tolerance");
        assertThat(Run.of("validate", saved(book)).out())
                .contains(
                        "FAIL hidden: Checks!B2 was not computed: it depends on S!A1",
                        "FAIL blocked: Checks!B3 gives #SPILL!, since C3",
                        "Not computed: S!A2: it calls OTHER",
                        "1 of 3 checks pass");
    }

    @Test
    void aBaselineSaysWhatDependsOnTheClockOrOnChance() {
        String call = "=MC.BLACK_SCHOLES(\"call\",100,100,%s,0.05,0.2)";
        TestBook book = new TestBook()
                .put("A1", "=TODAY()", "=(DATE(9000,1,1)-A1)/365000")
                .put("B1", call.formatted("A2"), call.formatted("noise"), call.formatted("IF(TRUE,1,NOW())"));
        Run run = Run.of("baseline", saved(book.name("noise", -1, "1+RAND()")), "-o", folder.resolve("pinned.xlsx"));
        assertThat(run.err())
                .contains("S!B1 depends on TODAY", "S!B2 depends on RAND", "Pinned 3")
                .doesNotContain("S!B3");
        assertThat(run.status()).isZero();
    }

    @Test
    void otherFormatsAreRefusedByNameEvenInAFolder() throws IOException {
        zip("a.xlsb", "xl/workbook.bin", "");
        zip("b.ods", "mimetype", "application/vnd.oasis.opendocument.spreadsheet");
        zip(
                "c.xlsx",
                "_rels/.rels",
                "<Relationship Type=\"http://purl.oclc.org/ooxml/officeDocument/relationships/officeDocument\"/>");
        zip("renamed.xlsx", "xl/workbook.bin", "");
        Files.writeString(folder.resolve("e.xls"), "<html><table></table></html>");
        Run run = Run.of("validate", folder);
        assertThat(run.out())
                .contains(
                        "a.xlsb: it is an Excel Binary",
                        "b.ods: it is an OpenDocument",
                        "c.xlsx: it is a Strict Open XML",
                        "renamed.xlsx: it is an Excel Binary",
                        "e.xls: it is a web page",
                        "Save it as",
                        "0 of 5 workbooks")
                .doesNotContain("damaged");
        assertThat(run.status()).isEqualTo(2);
    }

    @Test
    void aDateStoredAsIsoTextIsANumber() throws IOException {
        TestBook book = new TestBook().put("A1", 0, "=A1+1");
        book.cell("A1", 0).getCTCell().setV("2024-02-29T12:00:00Z");
        ((org.w3c.dom.Element) book.cell("A1", 0).getCTCell().getDomNode()).setAttribute("t", "d");
        assertThat(Run.of("recalc", saved(book), "-o", folder.resolve("out.xlsx"))
                        .status())
                .isZero();
        assertThat(RangeReader.read(WorkbookFiles.open(folder.resolve("out.xlsx")), "A2"))
                .isEqualTo(Grid.of(45_352.5));
    }

    @Test
    void macrosCommentsAndStylesOutliveASpillThatShrinks() throws Exception {
        byte[] macros = "not really a VBA project".getBytes(StandardCharsets.UTF_8);
        TestBook book = new TestBook().dynamic("A1:A3", "{1;2}").saved("A1", 7, 8, 9);
        book.workbook.setVBAProject(new ByteArrayInputStream(macros));
        var note = book.workbook
                .getSheetAt(0)
                .createDrawingPatriarch()
                .createCellComment(book.workbook.getCreationHelper().createClientAnchor());
        note.setString("mine");
        book.cell("A3", 0).setCellComment(note);
        CellUtil.setCellStyleProperty(book.cell("A3", 0), org.apache.poi.ss.usermodel.CellPropertyType.WRAP_TEXT, true);
        Path file = folder.resolve("book.xlsm");
        WorkbookFiles.save(book.workbook, file);
        assertThat(Run.of("recalc", file, "-o", file).status()).isZero();
        Cell left = WorkbookFiles.open(file).getSheetAt(0).getRow(2).getCell(0);
        assertThat(left.getCellType()).isEqualTo(CellType.BLANK);
        assertThat(left.getCellComment().getString().getString()).isEqualTo("mine");
        assertThat(left.getCellStyle().getWrapText()).isTrue();
        try (ZipFile zip = new ZipFile(file.toFile())) {
            assertThat(zip.getInputStream(zip.getEntry("xl/vbaProject.bin"))).hasBinaryContent(macros);
        }
    }

    private Path saved(TestBook book) {
        WorkbookFiles.save(book.workbook, folder.resolve("book.xlsx"));
        return folder.resolve("book.xlsx");
    }

    private void zip(String file, String entry, String content) throws IOException {
        try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(folder.resolve(file)))) {
            out.putNextEntry(new ZipEntry(entry));
            out.write(content.getBytes(StandardCharsets.UTF_8));
        }
    }
}
