package org.montecell.workbook.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.poi.ss.SpreadsheetVersion;
import org.apache.poi.ss.util.CellReference;
import org.junit.jupiter.api.Test;
import org.montecell.Formulas;
import org.montecell.workbook.TestBook;
import org.montecell.workbook.formula.builtin.Builtins;
import org.montecell.workbook.formula.call.Builtin;
import org.montecell.workbook.formula.syntax.FormulaParser;
import org.montecell.workbook.formula.value.NotComputed;
import org.montecell.workbook.recalc.Recalculation;

/** Whatever the text, a formula gets a value or a reason, and never an internal error. */
class FormulaFuzzTest {
    private static final List<String> PIECES = List.of(
            "A1",
            "$B$2",
            "A:C",
            "2:3",
            "S!",
            "'S'!",
            "[1]",
            "T[",
            "[#All]",
            "[@",
            "]",
            "(",
            ")",
            "{",
            "}",
            ",",
            ";",
            ":",
            " ",
            "+",
            "-",
            "*",
            "^",
            "%",
            "&",
            "<",
            ">",
            "=",
            "#",
            "@",
            "\"",
            "'",
            "!",
            "$",
            ".",
            "1",
            "1E",
            "9999999999",
            "#REF!",
            "TRUE",
            "SUM(",
            "LET(",
            "x",
            "é");

    private static final List<String> ARGUMENTS = List.of(
            "",
            "0",
            "1",
            "2",
            "-1",
            "0.5",
            "4",
            "0.05",
            "100",
            "45351",
            "46000",
            "1E300",
            "-1E300",
            "1E-300",
            "3E9",
            "TRUE",
            "#N/A",
            "\"\"",
            "\"a\"",
            "\"*\"",
            "\">1\"",
            "\"0.0E+0\"",
            "\"[h]:mm\"",
            "D1",
            "A2",
            "B2:B7",
            "B2:C7",
            "A1:C7",
            "(B2,C3)",
            "{1,2}",
            "{-1;0;3}",
            "{\"a\",1;TRUE,#REF!}",
            "LAMBDA(a,a)",
            "LAMBDA(a,b,b)",
            "OFFSET(B2,{0,1},0)");

    @Property(seed = "23", tries = 20)
    void theParserGivesATreeOrAReason(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        List<String> valid = FormulaCasesTest.cases();
        int parsed = 0;
        for (int i = 0; i < 2000; i++) {
            try {
                FormulaParser.parse(garbled(valid, random), SpreadsheetVersion.EXCEL2007);
                parsed++;
            } catch (NotComputed refused) {
                assertThat(refused.reason()).startsWith("it cannot be read");
            }
        }
        assertThat(parsed).isBetween(100, 1900);
    }

    @Test
    void garbledFormulasAreComputedOrRefused() throws IOException {
        Random random = new Random(23);
        List<String> valid = FormulaCasesTest.cases().stream()
                .filter(line -> !line.contains("limit") && !line.contains(":A") && !line.contains("B:B"))
                .toList();
        assertNoDefect(Stream.generate(() -> garbled(valid, random)).limit(4000).toList());
    }

    @Test
    void everyFunctionTakesAnyArguments() {
        Random random = new Random(23);
        List<String> calls = new ArrayList<>();
        for (Builtin function : Builtins.ALL) {
            int[] counts = IntStream.range(0, 10)
                    .filter(function.signature()::takes)
                    .limit(4)
                    .toArray();
            for (int i = 0; i < Integer.getInteger("calls", 40); i++) {
                // Half of the calls take numbers alone, so as to get past the checks of type.
                List<String> pool = i % 2 == 0 ? ARGUMENTS : ARGUMENTS.subList(1, 15);
                calls.add(random.ints(counts[i / 2 % counts.length], 0, pool.size())
                        .mapToObj(pool::get)
                        .collect(Collectors.joining(",", "ROWS(" + function.name() + "(", "))")));
            }
        }
        assertNoDefect(calls);
    }

    /** The expected value is Java's, with the brackets that Excel's precedence implies. */
    @Property(seed = "23", tries = 100)
    void operatorsGroupAsInExcel(
            @ForAll @IntRange(min = 1, max = 9) int a,
            @ForAll @IntRange(min = 1, max = 4) int b,
            @ForAll @IntRange(min = 1, max = 3) int c) {
        TestBook book =
                new TestBook().put("A1", a, b, c).put("B1", "=-A1^A2^A3", "=A1-A2-A3*A1/A2/A3%", "=A1*-A2^2&A3");
        assertThat(book.recalculate()).isEmpty();
        assertThat(book.cell("B1", 0).getNumericCellValue()).isEqualTo(StrictMath.pow(StrictMath.pow(-a, b), c));
        assertThat(book.cell("B2", 0).getNumericCellValue()).isCloseTo(a - b - 100.0 * a / b, within(1e-11));
        assertThat(book.cell("B3", 0).getStringCellValue()).isEqualTo(a * b * b + "" + c);
    }

    @Test
    void nestingAndLengthHaveLimits() {
        List<String> findings = new TestBook()
                .put(
                        "A1",
                        "=" + "(".repeat(300) + "1" + ")".repeat(300),
                        "=" + "-".repeat(9000) + "1",
                        "=1" + "%".repeat(9000),
                        "=1" + "+1".repeat(20_000))
                .recalculate();
        assertThat(findings).hasSize(4).allMatch(finding -> finding.contains("the limit of"));
        TestBook within =
                new TestBook().put("A1", "=" + "ABS(".repeat(200) + "1" + ")".repeat(200), "=1" + "+1".repeat(16_000));
        assertThat(within.recalculate()).isEmpty();
        assertThat(within.read("A1:A2")).isEqualTo("[[1], [16001]]");
    }

    private static String garbled(List<String> valid, Random random) {
        StringBuilder text = new StringBuilder(
                random.nextInt(4) == 0
                        ? ""
                        : valid.get(random.nextInt(valid.size())).split(" => ")[0]);
        for (int edits = 1 + random.nextInt(4); edits > 0; edits--) {
            int at = random.nextInt(text.length() + 1);
            text.replace(at, at + random.nextInt(3), PIECES.get(random.nextInt(PIECES.size())));
        }
        return text.toString();
    }

    private static void assertNoDefect(List<String> formulas) {
        TestBook book = FormulaCasesTest.trades()
                .put("Z100", formulas.stream().map(formula -> "=" + formula).toArray());
        Recalculation.Report report = Recalculation.of(book.workbook, Formulas.DISPATCHER);
        assertThat(report.computed()).isGreaterThan(formulas.size() / 20);
        assertThat(report.findings().stream()
                        .filter(finding -> finding.message().contains("internal error"))
                        .map(finding -> formulas.get(new CellReference(finding.address()).getRow() - 99) + " "
                                + finding.message()))
                .isEmpty();
    }
}
