package org.montecell.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import javax.xml.parsers.DocumentBuilderFactory;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbookType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.montecell.Formulas;
import org.montecell.workbook.file.WorkbookFiles;
import org.montecell.workbook.recalc.Recalculation;
import org.montecell.workbook.validation.Verdicts;
import org.w3c.dom.Document;

/** The commands that sign off an upgrade: validate, baseline and diff. */
class ValidateCommandTest {
    private static final Path QUICKSTART = Path.of("templates/examples/quickstart.xlsx");
    private static final String HEADER = "Name|Actual|Standard error|Expected|Tolerance|Sigmas";
    private static final String CALL = "=MC.BLACK_SCHOLES(\"call\",100,100,1,0.05,0.2)";

    @TempDir
    Path folder;

    /** Cells are parted by bars. One that starts with = is a formula, and with ' is text. */
    private static Workbook fill(Workbook book, String name, String... rows) {
        Sheet sheet = book.createSheet(name);
        for (int i = 0; i < rows.length; i++) {
            Row row = sheet.createRow(i);
            String[] cells = rows[i].split("\\|", -1);
            for (int j = 0; j < cells.length; j++) {
                Cell cell = row.createCell(j);
                if (cells[j].startsWith("=")) {
                    cell.setCellFormula(cells[j].substring(1));
                } else if (cells[j].matches("-?[\\d.]+(e-?\\d+)?")) {
                    cell.setCellValue(Double.parseDouble(cells[j]));
                } else if (!cells[j].isEmpty()) {
                    cell.setCellValue(cells[j].replaceFirst("^'", ""));
                }
            }
        }
        return book;
    }

    private Path save(Workbook book, String name) {
        WorkbookFiles.save(book, folder.resolve(name));
        return folder.resolve(name);
    }

    private Path checks(String... rows) {
        return save(fill(WorkbookFiles.create(), "Checks", rows), "checks.xlsx");
    }

    private Path edited(Path file, Consumer<Workbook> edit) {
        Workbook book = WorkbookFiles.open(file);
        edit.accept(book);
        return save(book, "edited.xlsx");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            quoteCharacter = '`',
            value = {
                "=1.5||1|0.5|; 0",
                "=1.5||1|0.49|; 1",
                "=1.5|0.125|1||; 0",
                "=1.5|0.125|1||3; 1",
                "=1.5|0.125|1|0.125|3; 0",
                "=1.5|1|1||0; 1",
                "=1||1|-1|; 1",
                "=1||'1|0|; 0",
                "=0|||0|; 1",
                "||0|0|; 1",
                "=1||1|lots|; 1",
                "=\"OK\"||OK||; 0",
                "=\"OK\"||ok||; 1",
                "=\"OK\"||1|5|; 1",
                "=1/0||=1/0|1|; 1",
                "=1|=NA()|1|0|; 1",
                "=1=1||=TRUE()||; 0"
            })
    void theCommandAndTheLiveVerdictApplyTheSameRule(String cells, int status) {
        Path file = checks(HEADER, "a|" + cells + "|=" + Verdicts.formula(2));
        assertThat(Run.of("validate", file).status()).isEqualTo(status);
        Workbook book = WorkbookFiles.open(file);
        Recalculation.of(book, Formulas.DISPATCHER);
        assertThat(book.getSheetAt(0).getRow(1).getCell(Verdicts.COLUMN).getStringCellValue())
                .isEqualTo(status == 0 ? "pass" : "FAIL");
    }

    @ParameterizedTest
    @ValueSource(strings = {"a.xlsx", "a.xlsm", "a.xls"})
    void readsEveryFormatAndAnyLayout(String name) throws IOException {
        Workbook book = name.endsWith("s")
                ? new HSSFWorkbook()
                : new XSSFWorkbook(name.endsWith("m") ? XSSFWorkbookType.XLSM : XSSFWorkbookType.XLSX);
        Path file = save(
                fill(
                        book,
                        "CHECKS ",
                        "Sign-off",
                        "",
                        "|tolerance | EXPECTED|name|Actual",
                        "|EUR|EUR||EUR",
                        "|||A section",
                        "|1e-9|２|good|=1+1",
                        "",
                        "|0.1|3|bad|=1+1"),
                name);
        byte[] before = Files.readAllBytes(file);
        Run run = Run.of("validate", folder);
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.out())
                .contains("FAIL bad: off by 1", "E8", "Formula: =1+1", "Expected: 3", "1 of 2 checks pass");
        assertThat(file).hasBinaryContent(before);
    }

    @Test
    void aSavedValueNeverPasses() {
        Workbook book = fill(
                WorkbookFiles.create(),
                "Checks",
                HEADER,
                "direct|=BDP(1)||7|0",
                "first|=B2+0||7|0",
                "second|=B2*1||7|0",
                "far|=SUM(B3:B3)||7|0",
                "wrong|=6||7|0");
        for (int row = 1; row <= 5; row++) {
            book.getSheetAt(0).getRow(row).getCell(1).setCellValue(7);
        }
        assertThat(Run.of("validate", save(book, "saved.xlsx")).out()).contains("0 of 5 checks pass", "BDP");
    }

    @Test
    void aWorkbookFailsWithNoChecksOrWithAFailedCall() {
        assertThat(Run.of("validate", QUICKSTART))
                .satisfies(run -> assertThat(run.status()).isEqualTo(1))
                .satisfies(run -> assertThat(run.out()).contains("no checks"));
        assertThat(Run.of("validate", checks(HEADER)).status()).isEqualTo(1);
        assertThat(Run.of("validate", checks("Name|Actual|Expected", "a|1|1")).out())
                .contains("Tolerance");
        assertThat(Run.of("validate", checks(HEADER + "|actual", "a|1||1|0")).out())
                .contains("two columns");
        Run run = Run.of("validate", checks(HEADER, "a|=1||1|0||" + CALL.replace("call", "cal")));
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.out()).contains("Checks!G2", "\"cal\"");
    }

    @Test
    void reportsKeepTextAsTextAndCoverAnUnreadableFile() throws Exception {
        String name = "<script>&\"]]>";
        checks(HEADER, name + "|" + CALL + "||10|0.1", "fine|" + CALL + "||10.4506|1e-4");
        Files.writeString(folder.resolve("broken.xlsx"), "not a workbook");
        Files.writeString(folder.resolve("~$checks.xlsx"), "a lock");
        Run run = Run.of("validate", folder, "--junit", folder.resolve("r.xml"), "--html", folder.resolve("r.html"));
        assertThat(run.status()).isEqualTo(2);
        Document xml = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(folder.resolve("r.xml").toFile());
        assertThat(xml.getElementsByTagName("testcase").getLength()).isEqualTo(3);
        assertThat(xml.getElementsByTagName("error").getLength()).isEqualTo(1);
        assertThat(xml.getElementsByTagName("failure")
                        .item(0)
                        .getParentNode()
                        .getAttributes()
                        .getNamedItem("name")
                        .getNodeValue())
                .isEqualTo(name);
        assertThat(Files.readString(folder.resolve("r.html")))
                .contains("&lt;script&gt;", "Validation failed", "broken.xlsx")
                .doesNotContain("<script", "http");
        assertThat(Run.of("validate", folder, "--html", folder.resolve("checks.xlsx"))
                        .err())
                .contains("it is an input");
    }

    @Test
    void aBaselinePassesUntilAnInputMovesAndDiffSaysWhere() {
        Path pinned = folder.resolve("pinned.xlsx");
        assertThat(Run.of("baseline", QUICKSTART, "-o", pinned).status()).isZero();
        assertThat(Run.of("validate", pinned).status()).isZero();
        assertThat(Run.of("diff", QUICKSTART, pinned).status()).isZero();
        Path moved = edited(
                pinned, book -> book.getSheet("Pricing").getRow(6).getCell(1).setCellValue(100.01));
        Run run = Run.of("validate", moved);
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.out()).contains("FAIL Pricing!E7").doesNotContain("FAIL Correlation");
        Path recalculated = folder.resolve("new.xlsx");
        Run.of("recalc", moved, "-o", recalculated);
        Run diff = Run.of("diff", QUICKSTART, recalculated);
        assertThat(diff.status()).isEqualTo(1);
        assertThat(diff.out()).contains("Pricing!E13: 10.45058").doesNotContain("Correlation");
        assertThat(Run.of("baseline", pinned, "-o", pinned).err()).contains("it is an input");
    }

    @Test
    void aBaselineKeepsExistingChecksAndNamesWhatItLeavesOut() {
        Workbook book = fill(WorkbookFiles.create(), "Checks", HEADER, "mine|=1||1|0");
        fill(book, "Bob's desk!", CALL + "|=MC.SPEC(\"a\",\"b\")|" + CALL.replace("0.2", "BDP(1)"));
        Path pinned = folder.resolve("pinned.xlsx");
        Run run = Run.of("baseline", save(book, "desk.xlsx"), "-o", pinned);
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).contains("Not pinned", "C1", "Pinned 2 results on the sheet Checks (2)");
        assertThat(Run.of("validate", pinned).out()).contains("3 of 3 checks pass");
    }

    @Test
    void formulasThatWereNeverCalculatedDoNotAgree() {
        Path file = checks("=1+1");
        assertThat(Run.of("diff", file, file).out()).contains("never calculated", "1 of 1");
    }
}
