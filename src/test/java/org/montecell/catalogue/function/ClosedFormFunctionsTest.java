package org.montecell.catalogue.function;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.montecell.Formulas.call;
import static org.montecell.Formulas.number;
import static org.montecell.Formulas.range;
import static org.montecell.Formulas.refusal;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.montecell.catalogue.cell.Grid;

class ClosedFormFunctionsTest {
    @Test
    void theReferenceCase() {
        assertThat(number(call("BLACK_SCHOLES", " Call ", "100", 100, 1, "500bp", "0,2")))
                .isCloseTo(10.4505835722, within(1e-10));
        assertThat(number(call("BLACK_SCHOLES_GREEK", "Delta", "call", 100, 100, 1, 0.05, 0.2, "")))
                .isCloseTo(0.6368306512, within(1e-10));
        assertThat(number(call("BLACK_SCHOLES_GREEK", "dividend rho", "call", 100, 100, 1, 0.05, 0.2)))
                .isCloseTo(-63.68306512, within(1e-8));
        assertThat(number(call("IMPLIED_VOL", "call", 10.4505835722, 100, 100, 1, 0.05)))
                .isCloseTo(0.2, within(1e-11));
    }

    @Test
    void aColumnAndARowMakeATable() {
        Grid table = call(
                "BLACK_SCHOLES",
                range("call", "put", "call", ""),
                100,
                range("90", "100", "110", ""),
                range("1|2"),
                0.05,
                0.2);
        assertThat(List.of(table.rows(), table.columns())).containsExactly(3, 2);
        assertThat(number(table, 1, 1)).isEqualTo(number(call("BLACK_SCHOLES", "put", 100, 100, 2, 0.05, 0.2)));
        assertThat(number(table, 2, 0)).isEqualTo(number(call("BLACK_SCHOLES", "call", 100, 110, 1, 0.05, 0.2)));
    }

    @Test
    void aLargeTableIsScheduledAndStillRight() {
        Grid table = call(
                "BLACK_SCHOLES",
                "call",
                100,
                Grid.ofNumbers(1, IntStream.rangeClosed(1, 200).asDoubleStream().toArray()),
                Grid.ofNumbers(50, IntStream.rangeClosed(1, 50).asDoubleStream().toArray()),
                0.05,
                0.2);
        assertThat(number(table, 99, 0)).isCloseTo(10.4505835722, within(1e-10));
    }

    @Test
    void rangesThatDoNotLineUpAreRefused() {
        assertThat(refusal("BLACK_SCHOLES", "call", 100, range("90", "100"), range("1", "2", "3"), 0, 0.2))
                .contains("strike has 2 rows by 1 column");
        assertThat(call("BLACK_SCHOLES", "call", 100, range("90", "", ""), range("1", "2", "3"), 0, 0.2)
                        .reasons())
                .first()
                .asString()
                .contains("row 2, column 1: strike is blank");
        assertThat(refusal(
                        "BLACK_SCHOLES",
                        "call",
                        100,
                        Grid.ofNumbers(1, new double[3000]),
                        Grid.ofNumbers(3000, new double[3000]),
                        0,
                        0.2))
                .contains("5 million");
    }

    @Test
    void aBlankOrAnErrorIsNeverZero() {
        assertThat(refusal("BLACK_SCHOLES", "call", 100, 100, 1, "", 0.2))
                .isEqualTo("MC.BLACK_SCHOLES: rate is blank, but is required");
        assertThat(refusal("BLACK_SCHOLES", "call", 100, 100, 1, 0.05))
                .isEqualTo("MC.BLACK_SCHOLES: vol is missing, but is required");
        assertThat(refusal("BLACK_SCHOLES", "call", 100, 100, 1, 0.05, 0.2, range("#REF!")))
                .contains("dividend is the error #REF!");
        assertThat(refusal("BLACK_SCHOLES", "call", true, 100, 1, 0.05, 0.2))
                .contains("spot is TRUE, but must be a number");
        assertThat(refusal("BLACK_SCHOLES", "call", 100, 100, 1, 0.05, 0.2, 0, 1))
                .contains("8 arguments are too many");
    }
}
