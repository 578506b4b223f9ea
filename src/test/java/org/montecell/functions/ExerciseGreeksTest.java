package org.montecell.functions;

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
import org.montecell.cell.Grid;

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
