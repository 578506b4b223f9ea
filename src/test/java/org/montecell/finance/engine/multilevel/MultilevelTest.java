package org.montecell.finance.engine.multilevel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.montecell.Formulas.CALL;
import static org.montecell.Formulas.HESTON;
import static org.montecell.Formulas.MODEL;
import static org.montecell.Formulas.call;
import static org.montecell.Formulas.number;
import static org.montecell.Formulas.refusal;
import static org.montecell.Formulas.row;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.montecell.catalogue.cell.Grid;

class MultilevelTest {
    private static final String FIELD = "hjm_field; rate=4%; decay=0.5; vol=1%";
    private static final String OPTION = "bond_option; option=call; strike=0.88; expiry=2; maturity=5";
    private static final String SDE = "sde; states=S; initial=100; drift=R*S; diffusion=0.2*S; rate=5%";
    private static final int SEEDS = 32;

    /** A root mean square of 32 normal errors has a relative standard error of 1/8, and three of those are allowed. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                FIELD + "|" + OPTION + "| method=multilevel | 1e-4 | 0.0145525706",
                FIELD + "|" + OPTION + "| method=multi_index | 1e-4 | 0.0145525706",
                FIELD + "|" + OPTION + "| method=multilevel; scheme=euler | 1e-4 | 0.0145525706",
                FIELD + "|" + OPTION + "| method=multi_index; scheme=euler | 1e-4 | 0.0145525706",
                HESTON + "|" + CALL + "| method=multilevel | 0.1 | 10.05548297",
                SDE + "|" + CALL + "| method=multilevel; scheme=milstein | 0.1 | 10.45058357",
                "local_vol; spot=100; rate=5%; surface=[[0,1,1000],[1,0.2,0.2]] |" + CALL
                        + "| method=multilevel | 0.1 | 10.45058357"
            })
    void meetsItsToleranceOverManySeeds(String model, String product, String settings, double tolerance, double truth) {
        double meanSquare = IntStream.rangeClosed(1, SEEDS)
                .mapToDouble(seed ->
                        number(call("PRICE", model, product, settings + "; tolerance=" + tolerance + "; seed=" + seed)))
                .map(price -> (price - truth) * (price - truth))
                .average()
                .orElseThrow();
        assertThat(Math.sqrt(meanSquare)).isLessThan(tolerance * (1 + 3 / Math.sqrt(2 * SEEDS)));
    }

    /** Giles 2008: the variance of a correction falls as the step for Euler, and as its square for Milstein. */
    @ParameterizedTest
    @CsvSource({"euler, 1", "milstein, 2"})
    void findsTheKnownRates(String scheme, double rate) {
        Grid report = call("PRICE_REPORT", SDE, CALL, "method=multilevel; tolerance=0.01; scheme=" + scheme);
        assertThat(number(row(report, "variance_rate"))).isCloseTo(rate, within(0.25));
        assertThat(number(row(report, "cost_rate"))).isCloseTo(1, within(0.05));
        assertThat(number(row(report, "rms_error"))).isLessThanOrEqualTo(0.01);
    }

    @Test
    void theLevelsAddUpToThePrice() {
        String settings = "method=multi_index; tolerance=1e-4";
        Grid levels = call("CONVERGENCE", FIELD, OPTION, settings);
        int mean = IntStream.range(0, levels.columns())
                .filter(column -> levels.get(0, column).display().equals("mean"))
                .findFirst()
                .orElseThrow();
        assertThat(IntStream.range(1, levels.rows())
                        .mapToDouble(i -> number(levels, i, mean))
                        .sum())
                .isCloseTo(number(call("PRICE", FIELD, OPTION, settings)), within(1e-15));
    }

    @Test
    void refusesWhatHasNoLevels() {
        assertThat(refusal("PRICE", FIELD, OPTION, "method=multilevel")).contains("tolerance");
        assertThat(refusal("PRICE", MODEL, CALL, "method=multilevel; tolerance=0.1"))
                .contains("exactly");
        assertThat(refusal("PRICE", HESTON, CALL, "method=multi_index; tolerance=0.1"))
                .contains("hjm_field");
        assertThat(refusal("PRICE", FIELD, OPTION, "method=multilevel; tolerance=1e-12"))
                .contains("limit");
    }
}
