package org.montecell.workbook.recalc;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.Workbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.montecell.workbook.TestBook;
import org.montecell.workbook.file.FileException;
import org.montecell.workbook.file.WorkbookFiles;

class SavedValuesTest {
    @ParameterizedTest
    @CsvSource({"silently-different, 15", "dates-1904, 5", "filtered-subtotal, 1", "good-value-becomes-error, 9"})
    void theSmallCasesGiveTheirSavedValues(String name, int cells) {
        assertThat(SavedValues.compare(
                        WorkbookFiles.open(Path.of("src/test/resources/org/montecell/workbook/cases", name + ".xlsx"))))
                .hasSize(cells)
                .allSatisfy(result ->
                        assertThat(result.verdict()).as(result.toString()).isEqualTo(SavedValues.Verdict.AGREES));
    }

    @Test
    void theComparisonTellsEachVerdictApart() {
        TestBook book = new TestBook()
                .put("A1", "=1+1", "=1/3", "=BDP(1)", "=A5+1", "=RAND()", "=2+2")
                .saved("A1", 2, 0.33333333, 1, 1, 1, 5);
        book.dynamic("B1", "{1;2}").saved("B1", 1);
        assertThat(SavedValues.compare(book.workbook))
                .extracting(result -> result.address() + " " + result.verdict())
                .containsExactlyInAnyOrder(
                        "S!A1 AGREES",
                        "S!A2 CLOSE",
                        "S!A3 NOT_COMPUTED",
                        "S!A4 VOLATILE",
                        "S!A5 VOLATILE",
                        "S!A6 DIFFERENT",
                        "S!B1 AGREES",
                        "S!B2 DIFFERENT");
    }

    /** The {@code saved-values} profile. Every cell that does not agree goes into {@code target/saved-values.txt}. */
    @Test
    @EnabledIfSystemProperty(named = "workbooks", matches = ".+")
    void noCellOfAFolderDiffers() throws IOException {
        Map<SavedValues.Verdict, Integer> counts = new EnumMap<>(SavedValues.Verdict.class);
        List<String> lines = new ArrayList<>();
        List<Path> files;
        try (Stream<Path> all = Files.walk(Path.of(System.getProperty("workbooks")))) {
            files = all.filter(file -> file.getFileName().toString().matches("(?i)[^~.].*\\.(xls[xmb]?|ods)"))
                    .sorted()
                    .toList();
        }
        int unread = 0;
        for (Path file : files) {
            try (Workbook workbook = WorkbookFiles.open(file)) {
                for (SavedValues.Result result : SavedValues.compare(workbook)) {
                    counts.merge(result.verdict(), 1, Integer::sum);
                    if (result.verdict() != SavedValues.Verdict.AGREES) {
                        lines.add((result.verdict() + " " + file + " " + result.address() + " =" + result.formula()
                                        + ": " + result.detail())
                                .replace('\n', ' '));
                    }
                }
            } catch (FileException refused) {
                unread++;
                lines.add("UNREAD " + file + ": " + refused.getMessage());
            }
        }
        Files.write(Path.of("target/saved-values.txt"), lines);
        System.out.println(files.size() + " workbooks, " + unread + " of them refused. Cells: " + counts
                + ". See target/saved-values.txt");
        assertThat(counts).containsKey(SavedValues.Verdict.AGREES).doesNotContainKey(SavedValues.Verdict.DIFFERENT);
    }
}
