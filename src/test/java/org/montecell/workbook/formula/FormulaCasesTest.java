package org.montecell.workbook.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.poi.ss.util.CellRangeAddress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.montecell.catalogue.cell.Value;
import org.montecell.workbook.TestBook;
import org.montecell.workbook.file.StoredValues;
import org.montecell.workbook.formula.builtin.Builtins;
import org.montecell.workbook.formula.call.Builtin;
import org.montecell.workbook.spelling.FunctionNames;

/**
 * Each line of the two files is {@code formula => result}. The formula is a dynamic array in J10, beside the table of
 * {@link #trades}. In a result, semicolons part rows, bars part columns, and text is in quotes. A number agrees to 1e-11
 * of its size, or to its last digit if a tilde follows.
 */
class FormulaCasesTest {
    private static final String REFUSED = "not computed: ";

    static TestBook trades() {
        return new TestBook()
                .put("A1", "ccy", "EUR", "USD", "EUR", "GBP", "USD", "EUR")
                .put("B1", "size", 2, 4, 4, 7, 9, 8)
                .put("C1", "pv", 10.5, -3, 7, 1.25, 12, 20);
    }

    static List<String> cases() throws IOException {
        List<String> lines = new ArrayList<>();
        for (String file : List.of("rules.txt", "peer.txt")) {
            lines.addAll(Files.readAllLines(Path.of("src/test/resources/org/montecell/workbook/formula", file)));
        }
        return lines.stream()
                .filter(line -> !line.isEmpty() && !line.startsWith("# "))
                .toList();
    }

    @ParameterizedTest
    @MethodSource("cases")
    void givesExcelsResult(String line) {
        String[] sides = line.split(" => ");
        TestBook book = trades().dynamic("J10", sides[0]);
        List<String> findings = book.recalculate();
        if (sides[1].startsWith(REFUSED)) {
            assertThat(findings)
                    .as(line)
                    .singleElement()
                    .asString()
                    .startsWith("NOT_COMPUTED")
                    .contains(sides[1].substring(REFUSED.length()));
            return;
        }
        assertThat(findings).as(line).allMatch(finding -> finding.startsWith("NOTE"));
        CellRangeAddress range =
                CellRangeAddress.valueOf(book.cell("J10", 0).getCTCell().getF().getRef());
        List<String[]> rows =
                Stream.of(sides[1].split(";")).map(row -> row.split("\\|")).toList();
        assertThat(range).as(line).isEqualTo(new CellRangeAddress(9, 8 + rows.size(), 9, 8 + rows.get(0).length));
        range.forEach(at -> assertAgrees(
                line,
                StoredValues.read(book.cell(at.formatAsString(), 0)),
                rows.get(at.getRow() - 9)[at.getColumn() - 9]));
    }

    private static void assertAgrees(String line, Value actual, String expected) {
        if (actual instanceof Value.Numeric numeric && expected.matches("-?\\d.*")) {
            BigDecimal number = new BigDecimal(expected.replace("~", ""));
            double allowed =
                    expected.endsWith("~") ? number.ulp().doubleValue() / 2 : 1e-11 * Math.abs(number.doubleValue());
            assertThat(numeric.number()).as(line).isCloseTo(number.doubleValue(), within(allowed));
        } else {
            assertThat(actual instanceof Value.Text ? '"' + actual.display() + '"' : actual.display())
                    .as(line)
                    .isEqualTo(expected);
        }
    }

    @Test
    void everyFunctionHasACase() throws IOException {
        Set<String> called = new HashSet<>();
        cases().stream()
                .filter(line -> !line.contains(REFUSED))
                .forEach(line -> FunctionNames.replace(line.split(" => ")[0], name -> {
                    called.add(name);
                    return name;
                }));
        assertThat(Builtins.ALL).extracting(Builtin::name).isSubsetOf(called);
    }

    /** {@code -Dregenerate} rewrites the table. */
    @Test
    void theManualListsEveryFunction() throws IOException {
        Map<String, Set<String>> families = new LinkedHashMap<>();
        Builtins.ALL.stream()
                .filter(function -> !function.name().matches("_.*|SINGLE|ANCHORARRAY"))
                .forEach(function -> families.computeIfAbsent(function.family(), family -> new TreeSet<>())
                        .add(function.name()));
        families.values().iterator().next().addAll(List.of("LET", "LAMBDA"));
        String heading = "| Family | Functions |\n|---|---|\n";
        String table = families.entrySet().stream()
                .map(family -> "| " + family.getKey() + " | " + String.join(" ", family.getValue()) + " |\n")
                .collect(Collectors.joining("", heading, "\n"));
        Path page = Path.of("docs/recalculation.md");
        if (Boolean.getBoolean("regenerate")) {
            Files.writeString(
                    page, Files.readString(page).replaceFirst(Pattern.quote(heading) + "(\\|.*\n)*\n", table));
        }
        assertThat(Files.readString(page))
                .as("stale: run mvn test -Dtest=FormulaCasesTest -Dregenerate")
                .contains(table);
    }
}
