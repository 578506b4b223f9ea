package org.montecell.workbook.recalc;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.montecell.Formulas;
import org.montecell.catalogue.dispatch.Dispatcher;
import org.montecell.workbook.TestBook;

class AgendaTest {
    private static final String PRICE = "MC.PRICE(\"" + Formulas.MODEL.replace("%", "%%")
            + "\",\"european; option=call; expiry=1; strike=\"&%s,\"paths=%d\")";

    private final TestBook book = new TestBook();

    /** Neither call would end by itself in the time, so the second can only be seen if they run together. */
    @Test
    @Timeout(60)
    void independentLongCallsRunTogether() {
        book.put("A1", "=B1+B2")
                .put("B1", "=" + PRICE.formatted(90, 2_000_000_000), "=" + PRICE.formatted(100, 2_000_000_000));
        try (Dispatcher dispatcher = new Dispatcher(2, Duration.ofHours(1))) {
            var report = CompletableFuture.supplyAsync(
                    () -> Recalculation.of(book.workbook, dispatcher), work -> new Thread(work).start());
            while (dispatcher.running(2).size() < 2
                    && !report.isDone()
                    && !Thread.currentThread().isInterrupted()) {
                Thread.yield();
            }
            assertThat(dispatcher.running(2)).hasSize(2).allMatch(call -> dispatcher.cancel(call.id()));
            assertThat(report.join().count(Finding.Kind.FAILED)).isEqualTo(2);
        }
    }

    @Test
    void aChainOfLongCallsGivesTheSameBitsOnAnyThreads() {
        List<String> results = new ArrayList<>();
        for (int threads : new int[] {1, 4}) {
            TestBook chain = new TestBook()
                    .put("A6", 5)
                    .dynamic("B1", "MAP(SEQUENCE(12),LAMBDA(k,INDEX(" + PRICE.formatted("(90+k)", 4096) + ",1,1)))");
            IntStream.rangeClosed(1, 5)
                    .forEach(row -> chain.put("A" + row, "=" + PRICE.formatted("(90+A" + (row + 1) + ")", 4096)));
            try (Dispatcher dispatcher = new Dispatcher(threads, Duration.ofMinutes(1))) {
                assertThat(Recalculation.of(chain.workbook, dispatcher).findings())
                        .isEmpty();
            }
            results.add(chain.read("A1:B12"));
            assertThat(chain.cell("B5", 0).getNumericCellValue())
                    .isEqualTo(chain.cell("A5", 0).getNumericCellValue())
                    .isEqualTo(Formulas.number(Formulas.call(
                            "PRICE", Formulas.MODEL, "european; option=call; expiry=1; strike=95", "paths=4096")));
        }
        assertThat(results.get(0)).isEqualTo(results.get(1));
    }

    @Test
    void iferrorCannotHideTheTimeLimit() {
        book.put("A1", "=IFERROR(" + PRICE.formatted(90, 2_000_000_000) + ",0)", "=A1")
                .saved("A1", 16.7, 16.7);
        try (Dispatcher dispatcher = new Dispatcher(2, Duration.ofMillis(20))) {
            assertThat(Recalculation.of(book.workbook, dispatcher).findings())
                    .extracting(Finding::kind)
                    .containsExactly(Finding.Kind.FAILED, Finding.Kind.DEPENDENT);
        }
        assertThat(book.read("A1:A2")).isEqualTo("[[16.7], [16.7]]");
    }

    @Test
    void iferrorCannotHideAFunctionOfOursThatThereIsNot() {
        assertThat(book.put("A1", "=IFERROR(MC.PRIZE(1),0)").recalculate())
                .singleElement()
                .asString()
                .startsWith("FAILED S!A1");
    }

    @Test
    void notComputedSpreadsOnlyThroughWhatIsRead() {
        book.put("A1", "=_xll.BDP(1)", 2).saved("A1", 100);
        book.put(
                        "B1",
                        "=IFERROR(A1,0)",
                        "=ISNUMBER(B1)",
                        "=COUNTIF(A:A,2)",
                        "=SUM(INDIRECT(\"A1\"))",
                        "=INDEX(A1:A2,2)",
                        "=IF(A2=2,3,A1)")
                .saved("B1", 9, 9, 9, 9, 9, 9);
        assertThat(book.recalculate())
                .hasSize(5)
                .last()
                .isEqualTo("DEPENDENT S!B4 it depends on S!A1 (it calls BDP, which is not available here)");
        assertThat(book.read("B1:B6")).isEqualTo("[[9], [9], [9], [9], [2], [3]]");
    }

    @Test
    void aLongCircleIsFoundAndItsReadersAreToldApart() {
        book.put("B1", "=IFERROR(A500,0)", "=1+1");
        IntStream.rangeClosed(1, 1000).forEach(row -> book.put("A" + row, "=A" + (row % 1000 + 1)));
        List<String> findings = book.recalculate();
        assertThat(findings)
                .filteredOn(finding -> finding.startsWith("NOT_COMPUTED S!A"))
                .hasSize(1000);
        assertThat(findings).hasSize(1001).last().asString().startsWith("DEPENDENT S!B1");
    }

    @Test
    void whatAPlainFormulaLeavesInDoubtIsRefused() {
        book.put("A1", 1, 2)
                .put(
                        "B1",
                        "=SUMPRODUCT(IF(A1:A2>1,1,0))",
                        "=SUM(VLOOKUP({1,2},A1:A2,1))",
                        "=SUM(IF(FREQUENCY(A1:A2,A1:A2)>0,1))",
                        "=MATCH(1,INDEX((A1:A2>1)*1,0),0)");
        assertThat(book.recalculate()).hasSize(2).allMatch(finding -> finding.contains("may take one or all"));
        assertThat(book.read("B3:B4")).isEqualTo("[[2], [2]]");
    }

    @Test
    void anOptionThatChangesExcelsArithmeticIsRefused() {
        book.put("A1", "=1/3")
                .saved("A1", 0.33)
                .workbook
                .getCTWorkbook()
                .addNewCalcPr()
                .setFullPrecision(false);
        assertThat(book.recalculate()).singleElement().asString().contains("precision as displayed");
        assertThat(book.read("A1")).isEqualTo("[[0.33]]");
    }

    @Test
    void anErrorInPlaceOfAValueIsReported() {
        assertThat(book.put("A1", "=1/B1").saved("A1", 4).recalculate())
                .containsExactly("NOTE S!A1 gives #DIV/0!, where the file had \"4\"");
    }
}
