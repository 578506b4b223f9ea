package org.montecell.finance.engine.greeks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.montecell.Formulas.MODEL;
import static org.montecell.Formulas.assertAgrees;
import static org.montecell.Formulas.call;
import static org.montecell.Formulas.number;
import static org.montecell.Formulas.range;
import static org.montecell.Formulas.row;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.montecell.catalogue.cell.Grid;
import org.montecell.math.numerics.Normal;

/** What has already happened stays as it is when the model is bumped. */
class FixedUnderBumpsTest {
    private static final String DOWN =
            "barrier; option=call; strike=100; expiry=1; barrier=95; monitoring=continuous; knock=";
    private static final String FLAT_LMM = "lmm; forward=4%; tenor=1; vol=20%; beta=0.1";

    private static double blackScholes(String greek, double spot, double strike) {
        return number(call("BLACK_SCHOLES_GREEK", greek, "call", spot, strike, 1, 0.05, 0.2));
    }

    private static String at(double spot) {
        return "black_scholes; vol=0.2; rate=0.05; spot=" + spot;
    }

    @Test
    void aBarrierThatHasBeenHitStaysHit() {
        Grid dead = call("GREEKS", at(95), DOWN + "down_out; rebate=2");
        assertThat(row(dead, "value").slice(0, 1, 0, 2)).isEqualTo(range("2|0"));
        IntStream.range(2, dead.rows())
                .forEach(row -> assertThat(dead.slice(row, row + 1, 1, 3)).isEqualTo(range("0|0")));
        Grid alive = call("GREEKS", at(95), DOWN + "down_in", "control=european");
        List.of("delta", "gamma", "vega", "theta")
                .forEach(greek -> assertAgrees(row(alive, greek), blackScholes(greek, 95, 100), 0));
    }

    /** From the reflection formula. */
    @Test
    void noBumpCrossesABarrierOrAPastExtreme() {
        assertAgrees(call("GREEK", "gamma", at(95.0001), DOWN + "down_out"), -0.0314, 5e-5);
        for (String seen : List.of("; past_extreme=100", "; past_extreme=105", "")) {
            assertAgrees(
                    call("GREEK", "gamma", MODEL, "lookback; option=call; expiry=1; monitoring=continuous" + seen),
                    0.0455,
                    5e-5);
        }
    }

    @Test
    void aBarrierThatIsClearOnTodaysDateStaysClear() {
        String barrier = "barrier; option=call; strike=100; expiry=1; barrier=99.99; knock=down_out; monitoring=";
        // The call pays nothing where the last date would knock it out.
        assertAgrees(call("GREEK", "gamma", MODEL, barrier + "[0, 1]"), blackScholes("gamma", 100, 100), 0);
    }

    @Test
    void todaysPriceInAFormulaOrAnAverageIsFixed() {
        assertAgrees(
                call("GREEK", "delta", MODEL, "formula; expiry=1; payoff=MAX(LAST(S)-S0,0)"),
                blackScholes("delta", 100, 100),
                0);
        assertAgrees(
                call("GREEK", "delta", MODEL, "formula; expiry=1; fixings=[0, 1]; payoff=MAX(LAST(S)-FIRST(S),0)"),
                blackScholes("delta", 100, 100),
                0);
        assertAgrees(
                call("GREEK", "delta", MODEL, "asian; option=call; strike=100; expiry=1; fixings=[0, 1]"),
                blackScholes("delta", 100, 100) / 2,
                0);
        // By quadrature over the three dates.
        assertAgrees(
                call(
                        "GREEK",
                        "delta",
                        MODEL,
                        "formula; expiry=3; fixings=3; payoff=LET(hit, S>=S0, PAY(ONCE(hit)*(1+8%*T)) + IF(OR(hit), 0, LAST(S)/S0))"),
                0.00485,
                5e-6);
    }

    /** The one caplet pays a known 1% in a year. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "hull_white; rate=0.03922071315328133; speed=0.1; vol=0.01",
                "hjm; rate=0.03922071315328133; vol=0.01",
                FLAT_LMM
            })
    void aRateThatResetsTodayIsFixed(String model) {
        Grid greeks = call("GREEKS", model, "cap; strike=3%; start=0; maturity=1; tenor=1");
        double value = 0.01 / 1.04;
        assertAgrees(row(greeks, "theta"), Math.log(1.04) * value, 1e-9);
        assertAgrees(row(greeks, "rho"), model.equals(FLAT_LMM) ? -value / 1.04 : -value, 1e-9);
    }

    /** Black's formula with the reset and the payment a moment closer. With abcd, the volatility furthest from the reset is lost. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"vol=20% | 0.04", "abcd=[0.1, 0, 1, 0.15] | 0.024018399291646684"})
    void theMarketModelHasTheta(String vol, double lostVariance) {
        String model = FLAT_LMM.replace("vol=20%", vol);
        String caplet = "cap; strike=4%; start=3; maturity=4; tenor=1";
        double deviation = number(call("SWAPTION_VOL", model, caplet)) * Math.sqrt(3);
        double theta = Math.log(1.04) * number(call("ANALYTIC", model, caplet))
                - Math.pow(1.04, -4) * 0.04 * Normal.density(deviation / 2) * lostVariance / (2 * deviation);
        assertAgrees(call("GREEK", "theta", model, caplet), theta, 0);
    }
}
