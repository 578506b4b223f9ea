package org.montecell.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.montecell.harness.ServerProcess;
import org.montecell.workbook.file.WorkbookFiles;

/** Text functions must not read Java's locale, since their results may go on into a block. */
@Timeout(120)
class LocaleIT {
    /** As a US Excel gives them. */
    private static final List<Map.Entry<String, String>> TEXTS = List.of(
            Map.entry("TEXT(1234.5,\"#,##0.00\")", "1,234.50"),
            Map.entry("TEXT(1.125,\"0.000\")", "1.125"),
            Map.entry("TEXT(45000,\"d mmmm yyyy\")", "15 March 2023"),
            Map.entry("FIXED(1234.567,2)", "1,234.57"),
            Map.entry("UPPER(\"limit\")&LOWER(\"LIMIT\")", "LIMITlimit"),
            Map.entry("_xldudf_MC_CHECK(\"BLACK_SCHOLES; SPOT=1234.5; VOL=20%; RATE=0; DIVIDEND=0\")", "ok"));

    /** Turkish has the decimal comma of German, and its own i and I as well. */
    @Test
    void recalcGivesTheSameTextsAndMessages(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("book.xlsx");
        try (Workbook book = WorkbookFiles.create()) {
            Sheet sheet = book.createSheet("S");
            for (int row = 0; row < TEXTS.size(); row++) {
                sheet.createRow(row).createCell(0).setCellFormula(TEXTS.get(row).getKey());
            }
            sheet.getRow(0).createCell(1).setCellFormula("_xldudf_MC_RAND(12345678)");
            WorkbookFiles.save(book, file);
        }
        Process recalc = ServerProcess.java(
                        List.of("-Duser.language=tr", "-Duser.country=TR", "-XX:TieredStopAtLevel=1"),
                        Main.class.getName(),
                        "recalc",
                        file.toString(),
                        "-o",
                        file.toString())
                .start();
        assertThat(new String(recalc.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
                .contains("MC.RAND: 12,345,678 rows by 1 columns is over the limit", "Recalculated 7 of 7");
        try (Workbook book = WorkbookFiles.open(file)) {
            assertThat(book.getSheet("S"))
                    .extracting(row -> row.getCell(0).getStringCellValue())
                    .containsExactlyElementsOf(
                            TEXTS.stream().map(Map.Entry::getValue).toList());
        }
    }
}
