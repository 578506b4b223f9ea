package org.montecell.finance.engine.greeks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.montecell.Formulas.assertAgrees;
import static org.montecell.Formulas.call;
import static org.montecell.Formulas.number;
import static org.montecell.Formulas.row;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.aggregator.ArgumentsAccessor;
import org.junit.jupiter.params.provider.CsvSource;
import org.montecell.catalogue.cell.Grid;

class ExerciseGreeksTest {
    private static final String BERMUDAN = "bermudan_swaption; side=payer; strike=4%; expiry=1; maturity=10; tenor=1";

    /** By Andersen, Lake and Offengenden's method in QuantLib 1.29. The second spot is 0.5 from the boundary. */
    @ParameterizedTest
    @CsvSource({
        "36, 40, 0.06, 4.48667, -0.69681, 0.08672, 10.93569, -10.33268",
        "81.4, 100, 0.05, 18.60525, -0.98005, 0.03779, 2.37826, -2.98567"
    })
    void anAmericanPutsGreeksAreRight(double spot, double strike, double rate, ArgumentsAccessor row) {
        double value = row.getDouble(3);
        double delta = row.getDouble(4);
        double gamma = row.getDouble(5);
        Grid table = call(
                "GREEKS",
                "black_scholes; vol=0.2; spot=" + spot + "; rate=" + rate,
                "american; option=put; expiry=1; strike=" + strike);
        assertAgrees(row(table, "value"), value, 0);
        assertAgrees(row(table, "delta"), delta, 0, 0.003);
        assertAgrees(row(table, "gamma"), gamma, 0, 0.05 * gamma);
        assertAgrees(row(table, "vega"), row.getDouble(6), 0, 0.2);
        assertAgrees(row(table, "rho"), row.getDouble(7), 0, 0.3);
        // Where it is not exercised, the value obeys the Black-Scholes equation.
        assertAgrees(row(table, "theta"), rate * (value - spot * delta) - 0.02 * spot * spot * gamma, 1e-3, 0.01);
    }

    @Test
    void anAmericanThatIsExercisedTodayIsItsIntrinsicValue() {
        Grid table = call(
                "GREEKS",
                "black_scholes; spot=78; vol=0.2; rate=5%",
                "american; option=put; strike=100; expiry=1",
                "paths=16384");
        assertAgrees(row(table, "delta"), -1, 0, 1e-8);
        List.of("gamma", "vega", "rho", "theta").forEach(greek -> assertAgrees(row(table, greek), 0, 0, 0));
    }

    /** With no carry to gain, waiting is never worse, and noise must not make the rule exercise. */
    @ParameterizedTest
    @CsvSource({"call, 0.05", "put, 0"})
    void anOptionThatIsNeverExercisedEarlyHasAEuropeansGreeks(String option, double rate) {
        Grid table = call(
                "GREEKS",
                "black_scholes; spot=100; vol=0.2; rate=" + rate,
                "bermudan; strike=100; expiry=1; exercises=20; option=" + option);
        List.of("delta", "gamma", "vega", "rho", "theta")
                .forEach(greek -> assertAgrees(
                        row(table, greek),
                        number(call("BLACK_SCHOLES_GREEK", greek, option, 100, 100, 1, rate, 0.2)),
                        0));
    }

    /** By quadrature. The second model is the first, written as forward rates. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            hull_white; rate=4%; speed=0.03; vol=0.01 | seed=1
            hull_white; rate=4%; speed=0.03; vol=0.01 | seed=2
            hull_white; rate=4%; speed=0.03; vol=0.01 | greeks=bump
            hjm; rate=4%; decay=0.03; vol=0.01        | paths=16384
            """)
    void aBermudanSwaptionsGreeksAreRightUnderOneFactor(String model, String settings) {
        Grid table = call("GREEKS", model, BERMUDAN, settings);
        assertAgrees(row(table, "vega"), 4.673, 5e-4);
        assertAgrees(row(table, "rho"), 3.113, 5e-4);
        assertAgrees(row(table, "theta"), -0.00555, 5e-6, settings.equals("greeks=bump") ? 2e-3 : 1e-4);
    }

    /** By finite differences in one dimension, or a lattice in two, each at two grid sizes. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        black_scholes; spot=[100,100]; vol=[0.3,0.15]; rate=0.05; dividend=[0,0.04]; correlation=0.95 | best_of; option=put; strike=110; expiry=0.5; exercises=4 | delta_1 | -0.13926 | 0.005
        black_scholes; spot=[93,100]; vol=[0.4,0.1]; rate=0.05; dividend=[0.02,0.1]; correlation=0.95 | best_of; option=call; strike=50; expiry=0.5; exercises=3 | gamma_1 | 0.022758 | 0.001
        black_scholes; spot=100; vol=0.1; rate=0.01; dividend=[[1,0],[2,0.05]] | american; option=call; strike=90; expiry=2 | theta | -0.0465 | 0.005
        black_scholes; spot=100; vol=0.2; rate=0.05; dividend=[[0.25,0],[0.253,0.0791],[0.5,0.04]] | american; option=call; strike=90; expiry=0.5 | value | 12.281 | 0.01
        black_scholes; spot=100; vol=0.2; rate=0; dividend=0.001 | bermudan; option=call; strike=47.4413; expiry=10; exercises=[0.02,5,10] | rho | 294.90 | 3
        cir; r0=0.03; speed=0.1; mean=0.04; vol=0.2 | bermudan_swaption; side=receiver; strike=0.05; expiry=0.003; maturity=4.003; tenor=1 | rho | -2.552 | 0.06
        cev; spot=53.6; vol=12.6; rate=0.01; beta=0.1 | bermudan; option=put; strike=100; expiry=5; exercises=[0.003,2.5,5] | theta | -8.35 | 5
        """)
    void awkwardBoundariesAndDatesAreFollowed(
            String model, String product, String greek, double truth, double ceiling) {
        assertAgrees(call("GREEK", greek, model, product), truth, 1e-4 * Math.abs(truth), ceiling);
    }

    @Test
    void theMarketModelsBermudanHasAQuietVegaAndBucketsThatAddUp() {
        Grid table = call("GREEKS", "lmm; forward=4%; tenor=1; vol=20%; beta=0.1", BERMUDAN.replace("=10", "=6"));
        double vega = number(row(table, "vega"));
        assertThat(number(row(table, "vega"), 0, 1)).isLessThan(0.01 * vega);
        assertThat(IntStream.rangeClosed(2, 6)
                        .mapToDouble(k -> number(row(table, "vega_" + k)))
                        .sum())
                .isCloseTo(vega, withinPercentage(1e-3));
    }
}
