package org.montecell.docs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.util.CellRangeAddress;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.TestMethodOrder;
import org.montecell.Formulas;
import org.montecell.catalogue.cell.Grid;
import org.montecell.catalogue.cell.Value;
import org.montecell.catalogue.function.Catalogue;
import org.montecell.workbook.file.RangeReader;
import org.montecell.workbook.file.WorkbookFiles;
import org.montecell.workbook.recalc.Finding;
import org.montecell.workbook.recalc.Recalculation;

@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class DocumentationTest {
    /** A code block whose first line is a formula, and whose other lines are its result. */
    private static final Pattern EXAMPLE = Pattern.compile("(?s)```text\n=([^\n]*MC\\.[^\n]*)\n(.*?)```");

    @Test
    @Order(1)
    void theReferenceIsWhatTheCatalogueGenerates() throws IOException {
        for (var page : Map.of(
                        "docs/functions.md", ReferencePages.functions(), "docs/blocks.md", ReferencePages.blocks())
                .entrySet()) {
            if (Boolean.getBoolean("regenerate")) {
                Files.writeString(Path.of(page.getKey()), page.getValue());
            }
            assertThat(Files.readString(Path.of(page.getKey())))
                    .as("stale: run mvn test -Dtest=DocumentationTest -Dregenerate")
                    .isEqualTo(page.getValue());
        }
    }

    @TestFactory
    Stream<DynamicTest> everyExampleTypedIntoAWorkbookGivesTheResultShown() throws IOException {
        List<DynamicTest> tests = new ArrayList<>();
        for (Path page : pages()) {
            if (Boolean.getBoolean("regenerate")) {
                Files.writeString(page, EXAMPLE.matcher(Files.readString(page)).replaceAll(DocumentationTest::redone));
            }
            EXAMPLE.matcher(Files.readString(page))
                    .results()
                    .forEach(example -> tests.add(DynamicTest.dynamicTest(
                            page + ": " + example.group(1),
                            () -> assertThat(ReferencePages.shown(typed(example.group(1))))
                                    .as(example.group(1))
                                    .isEqualTo(example.group(2)))));
        }
        assertThat(tests).hasSizeGreaterThan(Catalogue.functions().size());
        return tests.stream();
    }

    @Test
    void everyLinkLeadsToAFile() throws IOException {
        for (Path page : pages()) {
            Pattern.compile("]\\((?!https?:)([^)#]+)")
                    .matcher(Files.readString(page))
                    .results()
                    .forEach(link -> assertThat(page.resolveSibling(link.group(1)))
                            .as("linked from %s", page)
                            .exists());
        }
    }

    private static String redone(MatchResult example) {
        return Matcher.quoteReplacement(
                "```text\n=" + example.group(1) + "\n" + ReferencePages.shown(typed(example.group(1))) + "```");
    }

    private static List<Path> pages() throws IOException {
        try (Stream<Path> files = Files.list(Path.of("docs"))) {
            return Stream.concat(
                            Stream.of(Path.of("README.md")),
                            files.filter(file -> file.toString().endsWith(".md"))
                                    .sorted())
                    .toList();
        }
    }

    /** Finds the result's size as a spreadsheet that spills would, and then fills that range. */
    private static Grid typed(String formula) {
        Grid size = evaluate("ROWS(" + formula + ")*{1,0}+COLUMNS(" + formula + ")*{0,1}", 1, 2);
        return size.get(0, 0) instanceof Value.Numeric
                ? evaluate(formula, (int) Formulas.number(size), (int) Formulas.number(size, 0, 1))
                : evaluate(formula, 1, 1);
    }

    private static Grid evaluate(String formula, int rows, int columns) {
        Workbook workbook = WorkbookFiles.create();
        CellRangeAddress range = new CellRangeAddress(0, rows - 1, 0, columns - 1);
        workbook.createSheet().setArrayFormula(formula, range);
        assertThat(Recalculation.of(workbook, Formulas.DISPATCHER).count(Finding.Kind.FAILED))
                .as(formula)
                .isZero();
        return RangeReader.read(workbook, range.formatAsString());
    }
}
