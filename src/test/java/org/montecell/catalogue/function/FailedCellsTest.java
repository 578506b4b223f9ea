package org.montecell.catalogue.function;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.montecell.Formulas.CALL;
import static org.montecell.Formulas.DISPATCHER;
import static org.montecell.Formulas.MODEL;
import static org.montecell.Formulas.call;
import static org.montecell.Formulas.number;
import static org.montecell.Formulas.range;
import static org.montecell.Formulas.refusal;
import static org.montecell.Formulas.request;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.montecell.api.BadInputException;
import org.montecell.api.Montecell;
import org.montecell.api.Table;
import org.montecell.catalogue.cell.Grid;
import org.montecell.catalogue.cell.Value;
import org.montecell.catalogue.dispatch.Outcome;
import org.montecell.catalogue.dispatch.Request;

class FailedCellsTest {
    private static final Value FAILED = new Value.ErrorCode("#VALUE!");

    @Test
    void anImpossiblePriceFailsItsOwnCell() {
        Grid vols = call("IMPLIED_VOL", "call", range("10.4505835722|1", "#N/A|"), 100, 100, 1, 0.05);
        assertThat(number(vols)).isCloseTo(0.2, within(1e-11));
        assertThat(List.of(vols.get(0, 1), vols.get(1, 0), vols.get(1, 1))).containsOnly(FAILED);
        assertThat(vols.reasons())
                .satisfiesExactly(
                        reason -> assertThat(reason)
                                .startsWith("MC.IMPLIED_VOL: row 1, column 2: price is 1, but must be at least"),
                        reason -> assertThat(reason).endsWith("row 2, column 1: price is the error #N/A"),
                        reason -> assertThat(reason).contains("row 2, column 2: price is blank"));
    }

    @Test
    void soItIsInEveryFunctionOfARange() {
        Grid pair = range("0.5", "-1");
        for (Grid result : List.of(
                call("BLACK_SCHOLES", "call", 1, 1, 1, 0, pair),
                call("BLACK_SCHOLES_GREEK", "gamma", "call", 1, 1, 1, 0, range("0.2", "0")),
                call("BLACK", "call", pair, 1, 1, 0.2),
                call("BACHELIER", "call", 1, 1, pair, 0.2),
                call("DISCOUNT", 0.05, range("1", "#REF!")),
                call("VOL_INTERP", range("1|0.2", "2|0.2"), pair),
                call("DIST_INV", "normal", range("0.5", "1")),
                call("DIST_CDF", "normal", range("0", "#N/A")),
                call("DIST_PDF", "normal", range("0", "x")),
                call("LADDER", MODEL, CALL, "vol", pair, "paths=1024").slice(0, 2, 1, 2))) {
            assertThat(result.get(0, 0)).isInstanceOf(Value.Numeric.class);
            assertThat(result.get(1, 0)).isEqualTo(FAILED);
            assertThat(result.reasons()).singleElement().asString().contains("row 2");
        }
    }

    @Test
    void aFaultThatEveryCellSharesFailsTheCall() {
        assertThat(refusal("IMPLIED_VOL", "cal", range("10", "11"), 100, 100, 1, 0.05))
                .contains("Did you mean call?");
    }

    @Test
    void reasonsAreKeptForOnlySoManyCells() {
        Grid times = Grid.ofNumbers(
                1, IntStream.rangeClosed(-300, 0).asDoubleStream().toArray());
        Grid discounts = call("DISCOUNT", 0.05, times);
        assertThat(discounts.reasons()).hasSize(101).last().asString().contains("more cells failed");
        assertThat(discounts.get(299, 0)).isEqualTo(FAILED);
        assertThat(number(discounts, 300, 0)).isEqualTo(1);
    }

    @Test
    void theListOfErrorsHasTheReasonUntilTheCellIsMended() {
        Request errors = new Request("ERRORS", List.of(), "failed cells", "");
        DISPATCHER.call(new Request(
                "DISCOUNT", request("DISCOUNT", 0.05, range("1", "-1")).arguments(), "failed cells", "A1"));
        assertThat(((Outcome.Success) DISPATCHER.call(errors)).result().toString())
                .contains("[A1, MC.DISCOUNT: row 2, column 1: times is -1");
        DISPATCHER.call(new Request(
                "DISCOUNT", request("DISCOUNT", 0.05, range("1", "2")).arguments(), "failed cells", "A1"));
        assertThat(((Outcome.Success) DISPATCHER.call(errors)).result().rows()).isEqualTo(1);
    }

    @Test
    void javaIsToldWhenItReadsTheCell() {
        try (Montecell montecell = Montecell.open()) {
            Table vols = montecell.call("IMPLIED_VOL", "call", new double[] {1, 10.4505835722, 200}, 100, 100, 1, 0.05);
            assertThat(vols.number(0, 1)).isCloseTo(0.2, within(1e-11));
            assertThat(vols.isNumber(0, 0)).isFalse();
            assertThatThrownBy(() -> vols.number(0, 2))
                    .isInstanceOf(BadInputException.class)
                    .hasMessageContaining("price is 200");
            assertThatThrownBy(vols::numbers)
                    .isInstanceOf(BadInputException.class)
                    .hasMessageContaining("price is 1,");
        }
    }
}
