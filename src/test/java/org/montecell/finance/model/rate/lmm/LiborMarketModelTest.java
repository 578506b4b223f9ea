package org.montecell.finance.model.rate.lmm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.montecell.Formulas.assertAgrees;
import static org.montecell.Formulas.call;
import static org.montecell.Formulas.number;
import static org.montecell.Formulas.range;
import static org.montecell.Formulas.refusal;
import static org.montecell.Formulas.row;
import static org.montecell.Formulas.text;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.montecell.catalogue.cell.Grid;

class LiborMarketModelTest {
    private static final String PLAIN = "control=none";
    private static final String MODEL = "lmm; forward=4%; tenor=0.5; vol=20%; beta=0.1";
    private static final String ABCD = "lmm; forward=6%; tenor=0.5; abcd=[-2%,0.5,1,10%]; beta=0.1";
    private static final String CAPLET = "cap; strike=4%; start=3; maturity=3.5; tenor=0.5";

    /** Jäckel, section 12.9. */
    private static final String JAECKEL = "lmm; forward=10%; tenor=1; vol=30%; beta=0.1";

    private static final String SIX_NON_CALL_TWO = "side=payer; strike=10%; expiry=2; maturity=6; tenor=1";
    private static final String BERMUDAN = "bermudan_swaption; " + SIX_NON_CALL_TWO;

    /** Black's formula for the caplet that resets in three years, on a flat curve. */
    private static double black(double forward, double shift, double vol) {
        return 0.5
                * Math.pow(1 + 0.5 * forward, -7)
                * number(call("BLACK_SCHOLES", "call", forward + shift, 0.04 + shift, 3, 0, vol));
    }

    /** The last column is the documented bias, relative to the price. */
    @ParameterizedTest
    @CsvSource({
        "predictor_corrector, spot, 1e-4",
        "predictor_corrector, terminal, 1e-4",
        "log_euler, spot, 1e-3",
        "log_euler, terminal, 1e-3",
        "martingale, spot, 1e-3",
        "martingale, terminal, 1e-3"
    })
    void capletsMatchBlackAndBondsMatchTheCurve(String scheme, String measure, double bias) {
        String settings = PLAIN + "; scheme=" + scheme + "; measure=" + measure;
        // The periods with no notional keep later forwards in the simulation.
        String caplet = "cap; strike=4%; start=3; maturity=5; tenor=0.5; notionals=[1,0,0,0]";
        assertAgrees(call("PRICE", MODEL, caplet, settings), black(0.04, 0, 0.2), bias * black(0.04, 0, 0.2));
        assertAgrees(
                call("PRICE", MODEL, "formula; payoff=BOND(1)+0*BOND(2); expiry=3", settings),
                Math.pow(1.02, -8),
                scheme.equals("martingale") ? 1e-12 : bias / 10);
    }

    @Test
    void fewerFactorsAndAShiftKeepCapletPrices() {
        double black = black(0.04, 0, 0.2);
        assertAgrees(call("PRICE", MODEL + "; factors=1", CAPLET, PLAIN), black, 1e-4 * black);
        assertThat(number(call("ANALYTIC", MODEL, CAPLET))).isCloseTo(black, within(1e-14));
        String negative = "lmm; forward=-0.5%; tenor=0.5; vol=40%; beta=0.1; factors=2";
        double shifted = black(-0.005, 0.05, 0.4);
        assertAgrees(call("PRICE", negative + "; shift=5%", CAPLET, PLAIN), shifted, 1e-3 * shifted);
        assertThat(refusal("PRICE", negative, CAPLET)).contains("shift");
    }

    /** Jäckel, table 13.1. */
    @ParameterizedTest
    @CsvSource({"4, 0.2143", "4.5, 0.2067", "5, 0.1998", "5.5, 0.1935"})
    void abcdGivesThePublishedCapletVolatilities(double reset, double vol) {
        String caplet = "cap; strike=6%; tenor=0.5; start=" + reset + "; maturity=" + (reset + 0.5);
        assertThat(number(call("SWAPTION_VOL", ABCD, caplet))).isCloseTo(vol, within(5e-5));
    }

    @ParameterizedTest
    @ValueSource(strings = {"forward=6%", "rate=[[0.5,3%],[8,7%]]"})
    void theSwaptionApproximationAgreesWithSimulation(String curve) {
        String model = ABCD.replace("forward=6%", curve);
        String swaption = "swaption; side=payer; strike=7%; expiry=2; maturity=7; tenor=0.5";
        double annuity = IntStream.rangeClosed(5, 14)
                .mapToDouble(k -> 0.5 * bond(model, k / 2.0))
                .sum();
        double rate = (bond(model, 2) - bond(model, 7)) / annuity;
        double simulated = number(call("PRICE", model, swaption.replace("7%", "" + rate))) / annuity;
        // Within a tenth of a volatility point.
        assertThat(number(call("SWAPTION_VOL", model, swaption)))
                .isCloseTo(number(call("IMPLIED_VOL", "call", simulated, rate, rate, 2, 0)), within(1e-3));
    }

    private static double bond(String model, double maturity) {
        return number(call("ANALYTIC", model, "bond; maturity=" + maturity));
    }

    /** Jäckel has 5.062% to 5.069% by his boundary, and 5.084% ± 0.015% by a tree. */
    @ParameterizedTest
    @ValueSource(strings = {"exercise=regression", "exercise=boundary"})
    void thePublishedBermudanHasASmallDualityGap(String rule) {
        Grid report = call("PRICE_REPORT", JAECKEL, BERMUDAN, rule + "; upper_bound=true; paths=262144");
        assertThat(number(row(report, "value"))).isBetween(0.0505, 0.0510);
        assertThat(number(row(report, "duality_gap"))).isBetween(0.0, 3e-4);
    }

    @Test
    void theTreePricesThePublishedBermudan() {
        Grid tree = call("PRICE", JAECKEL, BERMUDAN, "method=tree");
        assertThat(number(tree)).isBetween(0.0505, 0.0510).isCloseTo(0.05066, within(number(tree, 0, 1)));
        String coarse = "method=tree; steps_per_year=1";
        assertThat(number(call("PRICE", JAECKEL, BERMUDAN, coarse + "; variance_matching=true")))
                .isGreaterThan(number(call("PRICE", JAECKEL, BERMUDAN, coarse)));
    }

    @Test
    void theTreeKeepsParityExactlyAndItsErrorCoversBlack() {
        String swap = "swaption; strike=8%; expiry=2; maturity=6; tenor=1; side=";
        double annuity =
                IntStream.rangeClosed(3, 6).mapToDouble(k -> Math.pow(1.1, -k)).sum();
        String coarse = "method=tree; steps_per_year=2";
        assertThat(number(call("PRICE", JAECKEL, swap + "payer", coarse))
                        - number(call("PRICE", JAECKEL, swap + "receiver", coarse)))
                .isCloseTo(0.02 * annuity, within(1e-14));
        Grid caplet = call(
                "PRICE", MODEL, "swaption; side=payer; strike=4%; expiry=3; maturity=3.5; tenor=0.5", "method=tree");
        assertThat(number(caplet)).isCloseTo(black(0.04, 0, 0.2), within(number(caplet, 0, 1)));
        assertThat(number(caplet, 0, 1)).isLessThan(0.05 * number(caplet));
    }

    @Test
    void calibratesExactlyToCapletsAndCoterminalSwaptions() {
        String start = "lmm; forward=4%; tenor=1; beta=0.1";
        String swaptions = text(
                call("CALIBRATE", start, range("expiry|maturity|tenor|vol", "1|4|1|0.22", "2|4|1|0.21", "3|4|1|0.19")));
        assertThat(number(call(
                        "SWAPTION_VOL", swaptions, "swaption; side=payer; strike=4%; expiry=1; maturity=4; tenor=1")))
                .isCloseTo(0.22, within(1e-9));
        String caplets = text(call(
                "CALIBRATE",
                start + "; abcd=[-2%,0.5,1,10%]",
                range("start|maturity|tenor|vol", "1|2|1|0.3", "2|3|1|0.25")));
        double black = Math.pow(1.04, -3) * number(call("BLACK_SCHOLES", "call", 0.04, 0.04, 2, 0, 0.25));
        assertAgrees(
                call("PRICE", caplets, "cap; strike=4%; start=2; maturity=3; tenor=1", PLAIN), black, 3e-4 * black);
    }

    @Test
    void givesADeltaAndAVegaForEachForward() {
        Grid greeks = call("GREEKS", MODEL, CAPLET, "sensitivities=all; paths=16384");
        double vega = (black(0.04, 0, 0.2001) - black(0.04, 0, 0.1999)) / 2e-4;
        assertAgrees(row(greeks, "vega_7"), vega, 1e-3 * vega);
        assertAgrees(row(greeks, "vega_4"), 0, 1e-4 * vega);
        // An earlier forward only discounts.
        assertAgrees(row(greeks, "delta_3"), -0.5 / 1.02 * black(0.04, 0, 0.2), 1e-6);
    }

    @Test
    void formulasExpressRatchetsAndTriggerSwaps() {
        String rate = "SWAP(0.5,0.5)";
        String dates = "formula; expiry=2; fixings=4; payoff=";
        String ratchet = dates + "PAY(0.5*BOND(0.5)*EMAX(" + rate + "-PREVIOUS(" + rate + ",4%),0))";
        String rising = "lmm; forward=[4%,5%,4.5%,6%,6%]; tenor=0.5; vol=0; beta=0.1";
        assertAgrees(call("PRICE", rising, ratchet), 0.5 * (0.01 * bond(rising, 1) + 0.015 * bond(rising, 2)), 1e-14);
        String trigger = dates + "PAY(CUMMAX(" + rate + ">5.5%)*0.5*BOND(0.5)*(" + rate + "-4%))";
        assertAgrees(call("PRICE", rising, trigger), 0.01 * (bond(rising, 2) + bond(rising, 2.5)), 1e-14);
    }

    @Test
    void refusesDatesOffItsGridAndTreesTooLarge() {
        assertThat(refusal("PRICE", MODEL, "bond; maturity=2.3")).contains("2.3", "tenor");
        assertThat(refusal("PRICE", "lmm; forward=[4%,4%]; tenor=1; vol=20%; beta=0.1", "bond; maturity=3"))
                .contains("2 forwards");
        assertThat(refusal(
                        "PRICE",
                        MODEL,
                        "bermudan_swaption; side=payer; strike=4%; expiry=10; maturity=20; tenor=0.5",
                        "method=tree"))
                .contains("5^20");
        assertThat(refusal("PRICE", JAECKEL, BERMUDAN, "variance_matching=true"))
                .contains("method=tree");
    }
}
