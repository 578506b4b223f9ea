package org.montecell.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.Name;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.montecell.catalogue.function.Catalogue;
import org.montecell.workbook.file.WorkbookFiles;
import org.montecell.workbook.retarget.Packages;

/** {@code LibreOfficeIT} retargets a file that LibreOffice really saved. */
class RetargetCommandTest {
    private static final Path QUICKSTART = Path.of("templates/examples/quickstart.xlsx");
    private static final String EXTENSION = "xl/webextensions/webextension1.xml";

    @TempDir
    Path folder;

    @Test
    void everySpellingAndPlaceIsRespelledAndNothingElse() throws IOException {
        XSSFWorkbook book = WorkbookFiles.create();
        XSSFSheet sheet = book.createSheet("MC.RAND(");
        Row row = sheet.createRow(0);
        row.createCell(0).setCellFormula("MC.RAND(1)+_xll.MC.RAND(1)+MC_RAND(1)+_xldudf_mc_rand(1)");
        row.getCell(0).setCellValue(42);
        row.createCell(1).setCellFormula("\"MC.RAND(\"&'MC.RAND('!A1&MC_MINE(1)");
        sheet.setArrayFormula("MC.RAND(2)", CellRangeAddress.valueOf("C1:C2"));
        sheet.setArrayFormula("A1*2", CellRangeAddress.valueOf("D1:D2"));
        Name name = book.createName();
        name.setNameName("draw");
        name.setRefersToFormula("MC.HELP()");
        var formats = sheet.getSheetConditionalFormatting();
        formats.addConditionalFormatting(
                new CellRangeAddress[] {CellRangeAddress.valueOf("A1")},
                formats.createConditionalFormattingRule("MC.RAND(1)>0"));
        Path in = folder.resolve("in.xlsx");
        WorkbookFiles.save(book, in);
        byte[] before = Files.readAllBytes(in);

        Run run = Run.of("retarget", in, "-o", out(), "--to", "Excel");
        assertThat(run.status()).isZero();
        assertThat(run.err()).contains("Respelled 4 of the 4", "\"MC_MINE\" is not a function");
        Map<String, String> parts = Packages.parts(out());
        assertThat(parts.get("xl/worksheets/sheet1.xml"))
                .contains("<f>" + "+_xldudf_MC_RAND(1)".repeat(4).substring(1) + "</f><v>42.0</v>")
                .contains("\"MC.RAND(\"&amp;'MC.RAND('!A1&amp;MC_MINE(1)", "<formula>_xldudf_MC_RAND(1)")
                .containsOnlyOnce("cm=\"1\"");
        assertThat(Packages.calls(out())).contains("MC.RAND(!C1 _xldudf_MC_RAND C1:C2 1");
        assertThat(parts.get("xl/workbook.xml")).contains("_xldudf_MC_HELP()");
        assertThat(parts.get(EXTENSION)).contains(">_xldudf_MC_HELP<", ">_xldudf_MC_RAND<");
        assertThat(Packages.brokenLinks(out())).isEmpty();
        assertThat(in).hasBinaryContent(before);
    }

    @Test
    void aSoundWorkbookKeepsItsPartsAndItsDeployment() throws IOException {
        Path in = quickstartWith(
                "store=\"developer\" storeType=\"Registry\"", "store=\"EXCatalog\" storeType=\"EXCatalog\"");
        assertThat(Run.of("retarget", in, "-o", out()).err()).contains("Respelled 0 of");
        assertThat(Packages.parts(out()).keySet()).isEqualTo(Packages.parts(in).keySet());
        assertThat(Packages.parts(out()).get(EXTENSION))
                .containsOnlyOnce("storeType=\"EXCatalog\"")
                .doesNotContain("Registry");
        assertThat(Packages.calls(out())).isEqualTo(Packages.calls(in));
    }

    @Test
    void anotherAddInIsKept() throws IOException {
        Path in = quickstartWith(Catalogue.ADD_IN_ID, "wa104380862");
        assertThat(Run.of("retarget", in, "-o", out()).status()).isZero();
        Map<String, String> parts = Packages.parts(out());
        assertThat(parts).containsEntry(EXTENSION, Packages.parts(in).get(EXTENSION));
        assertThat(parts.get("xl/webextensions/webextension2.xml")).contains(Catalogue.ADD_IN_ID);
        assertThat(parts.get("xl/webextensions/taskpanes.xml")).contains("r:id=\"rId1\"", "r:id=\"rId2\"");
        assertThat(Packages.brokenLinks(out())).isEmpty();
    }

    @Test
    void aWorkbookGoesToVbaAndBack() throws IOException {
        Path vba = folder.resolve("vba.xlsm");
        Run run = Run.of("retarget", QUICKSTART, "-o", vba, "--to", "vba");
        assertThat(run.status()).isZero();
        assertThat(run.err()).contains("install excel-com");
        assertThat(Packages.calls(vba))
                .isNotEmpty()
                .isEqualTo(Packages.calls(QUICKSTART).stream()
                        .map(call -> call.replace("_xldudf_", "").replaceFirst("1$", "0"))
                        .toList());
        assertThat(Packages.parts(vba).toString())
                .contains("sheet.macroEnabled.main")
                .doesNotContain("webextension", "_xldudf_", "metadata.xml", " cm=");
        assertThat(Packages.brokenLinks(vba)).isEmpty();
        assertThat(Run.of("recalc", vba).status()).isZero();

        Path back = folder.resolve("back.xlsm");
        assertThat(Run.of("retarget", vba, "-o", back, "--to", "excel").status())
                .isZero();
        assertThat(Packages.calls(back)).isEqualTo(Packages.calls(QUICKSTART));
        assertThat(Packages.parts(back).keySet())
                .isEqualTo(Packages.parts(QUICKSTART).keySet());
        assertThat(Packages.brokenLinks(back)).isEmpty();
    }

    @Test
    void vbaDropsALinkToAPartThatIsGone() throws IOException {
        Path in = quickstartWith("Target=\"webextension1.xml", "Target=\"gone.xml");
        assertThat(Packages.brokenLinks(in)).isNotEmpty();
        assertThat(Run.of("retarget", in, "-o", out(), "--to", "vba").status()).isZero();
        assertThat(Packages.brokenLinks(out())).isEmpty();
    }

    @Test
    void vbaKeepsAnotherAddIn() throws IOException {
        Path in = quickstartWith(Catalogue.ADD_IN_ID, "wa104380862");
        Path both = folder.resolve("both.xlsx");
        Run.of("retarget", in, "-o", both);
        assertThat(Run.of("retarget", both, "-o", out(), "--to", "vba").status())
                .isZero();
        Map<String, String> parts = Packages.parts(out());
        assertThat(parts).containsEntry(EXTENSION, Packages.parts(in).get(EXTENSION));
        assertThat(parts.toString()).doesNotContain(Catalogue.ADD_IN_ID);
        assertThat(parts.get("xl/webextensions/taskpanes.xml"))
                .contains("r:id=\"rId1\"")
                .doesNotContain("rId2");
        assertThat(Packages.brokenLinks(out())).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"SUM(A1:A2), 0", "SUM(_xlfn.ANCHORARRAY(A1)), 1"})
    void vbaKeepsTheUsersOwnSpillsAndThoseThatAreReferredTo(String formula, int mark) throws IOException {
        XSSFWorkbook book = WorkbookFiles.create();
        XSSFSheet sheet = book.createSheet("S");
        sheet.setArrayFormula("MC.RAND(2)", CellRangeAddress.valueOf("A1:A2"));
        sheet.setArrayFormula("A1:A2*2", CellRangeAddress.valueOf("B1:B2"));
        sheet.getRow(0).getCell(1).getCTCell().setCm(1);
        sheet.getRow(0).createCell(2).getCTCell().addNewF().setStringValue(formula);
        Path in = folder.resolve("in.xlsx");
        WorkbookFiles.save(book, in);
        Run.of("retarget", in, "-o", in);

        assertThat(Run.of("retarget", in, "-o", out(), "--to", "vba").status()).isZero();
        assertThat(Packages.calls(out())).containsExactly("S!A1 MC_RAND A1:A2 " + mark);
        assertThat(Packages.parts(out())).containsKey("xl/metadata.xml");
        assertThat(Packages.parts(out()).get("xl/worksheets/sheet1.xml")).containsPattern("<c r=\"B1\"[^>]* cm=\"1\"");
    }

    @Test
    void aCallIntoAnXlamLosesItsLinkOnlyForTheExcelAddIn() throws IOException {
        XSSFWorkbook book = WorkbookFiles.create();
        var cell = book.createSheet().createRow(0).createCell(0).getCTCell();
        cell.addNewF().setStringValue("[1]!MC_RAND(1)+[1]!Mine(1)+LEN(\"[1]!MC_RAND(\")");
        Path in = folder.resolve("in.xlsx");
        WorkbookFiles.save(book, in);
        assertThat(Run.of("retarget", in, "-o", out(), "--to", "vba").err()).contains("Respelled 0 of the 1");
        Run.of("retarget", in, "-o", out());
        assertThat(Packages.parts(out()).get("xl/worksheets/sheet1.xml"))
                .contains("<f>_xldudf_MC_RAND(1)+[1]!Mine(1)+LEN(\"[1]!MC_RAND(\")</f>");
    }

    @Test
    void badUsageIsNamedAndWritesNothing() {
        Path old = folder.resolve("old.xls");
        WorkbookFiles.save(new HSSFWorkbook(), old);
        assertRefused(Run.of("retarget", old, "-o", out()), "Save it as .xlsx");
        assertRefused(Run.of("retarget", QUICKSTART, "-o", out(), "--to", "exel"), "excel");
        assertRefused(Run.of("retarget", QUICKSTART), "--output");
        assertRefused(Run.of("retarget", "README.md", "-o", out()), "not an .xlsx");
    }

    private void assertRefused(Run run, String reason) {
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(reason);
        assertThat(out()).doesNotExist();
    }

    private Path out() {
        return folder.resolve("out.xlsx");
    }

    private Path quickstartWith(String text, String replacement) throws IOException {
        Path file = folder.resolve("in.xlsx");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
            for (Map.Entry<String, String> part : Packages.parts(QUICKSTART).entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue().replace(text, replacement).getBytes(StandardCharsets.UTF_8));
            }
        }
        return file;
    }
}
