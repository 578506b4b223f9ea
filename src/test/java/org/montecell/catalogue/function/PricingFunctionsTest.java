package org.montecell.catalogue.function;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.montecell.Formulas.ASIAN;
import static org.montecell.Formulas.CALL;
import static org.montecell.Formulas.MODEL;
import static org.montecell.Formulas.assertAgrees;
import static org.montecell.Formulas.call;
import static org.montecell.Formulas.number;
import static org.montecell.Formulas.range;
import static org.montecell.Formulas.refusal;
import static org.montecell.Formulas.row;
import static org.montecell.Formulas.text;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.montecell.catalogue.cell.Grid;
import org.montecell.finance.analytic.Black;
import org.montecell.finance.market.OptionType;

class PricingFunctionsTest {
    private static final List<String> GREEKS =
            List.of("value", "delta", "gamma", "vega", "rho", "dividend_rho", "theta");

    @Test
    void theDefaultsReproduceTheReferencePrices() {
        assertAgrees(call("PRICE", MODEL, CALL), 10.4505835722, 1e-10);
        assertAgrees(call("PRICE", MODEL, ASIAN), 5.83686, 1e-5);
        assertThat(number(call("PRICE", MODEL, CALL), 0, 1)).isLessThan(1e-4);
    }

    @Test
    void theReportRepeatsThePriceAndNamesTheMethods() {
        Grid report = call("PRICE_REPORT", MODEL, ASIAN, "paths=8192; seed=0");
        Grid price = call("PRICE", MODEL, ASIAN, "paths=8192; seed=0");
        assertThat(number(row(report, "value"))).isEqualTo(number(price));
        assertThat(number(row(report, "upper_95")) - number(row(report, "lower_95")))
                .isCloseTo(2 * 2.0395134 * number(price, 0, 1), within(1e-8));
        assertThat(report.toString())
                .contains(
                        "[paths, 8192]",
                        "[seed, 0]",
                        "[generator, sobol]",
                        "[construction, bridge]",
                        "[steps, 64]",
                        "[warnings, none]");
        assertThat(text(row(call("PRICE_REPORT", MODEL, CALL), "variance_reduction")))
                .isEqualTo("tail_stretch");
        assertThat(text(row(call("PRICE_REPORT", MODEL, CALL, "importance=none"), "variance_reduction")))
                .isEqualTo("none");
    }

    @Test
    void curvesGiveTheFormulasPriceAtTheirInterpolatedValues() {
        Grid model = range(
                "type|black_scholes|",
                "spot|100|",
                "vol|1|0.2",
                "|3|0.3",
                "rate|1|0.02",
                "|3|0.04",
                "dividend|[[5, 0.01]]|");
        double vol = Math.sqrt((0.04 + 0.27) / 2 / 2);
        double rate = (0.02 + 0.12) / 2 / 2;
        assertAgrees(
                call("PRICE", model, "european; option=put; strike=105; expiry=2"),
                number(call("BLACK_SCHOLES", "put", 100, 105, 2, rate, vol, 0.01)),
                0);
    }

    @Test
    void certainPayoffsHaveNoError() {
        Grid fixed = call("PRICE", MODEL, "asian; option=call; strike=100; expiry=0.25; past_fixings=[100, 105, 110]");
        assertThat(number(fixed)).isCloseTo(4.937889, within(1e-6));
        assertThat(number(fixed, 0, 1)).isZero();
        assertThat(call("PRICE", MODEL, "european; option=put; strike=110; expiry=0"))
                .isEqualTo(range("10|0"));
        Grid still = call("PRICE", "black_scholes; spot=100; vol=0; rate=5%", CALL);
        assertThat(number(still)).isCloseTo(100 - 100 * Math.exp(-0.05), within(1e-13));
        assertThat(number(still, 0, 1)).isZero();
    }

    /** With one fixing to come and one past at 90, the average's call at 100 is half a call on the asset at 110. */
    @Test
    void aSeasonedAsianPaidLateIsAScaledEuropean() {
        assertAgrees(
                call("PRICE", MODEL, "asian; option=call; strike=100; expiry=3; fixings=[1]; past_fixings=90"),
                Math.exp(-0.1) * number(call("BLACK_SCHOLES", "call", 100, 110, 1, 0.05, 0.2)) / 2,
                0);
    }

    /** Struck at one fixing, the option starts forward: Rubinstein's (1991) price is that of the remaining term. */
    @Test
    void aFloatingStrikeOnOneFixingIsAForwardStart() {
        for (String option : List.of("call", "put")) {
            assertAgrees(
                    call("PRICE", MODEL, "asian; strike=floating; expiry=1; fixings=0.25; option=" + option),
                    number(call("BLACK_SCHOLES", option, 100, 100, 0.75, 0.05, 0.2)),
                    0);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "call, 100, 100, 1, 0.2, sobol",
        "call, 100, 100, 1, 0.2, xoshiro",
        "put, 100, 90, 0.02, 0.5, sobol",
        "call, 0.005, 0.005, 1, 0.2, sobol",
        "put, 5e6, 6e6, 20, 0.1, sobol",
        "call, 100, 90, 1, 0, sobol",
        "put, 100, 120, 0, 0.2, sobol"
    })
    void europeanGreeksAgreeWithTheFormula(
            String option, double spot, double strike, double expiry, double vol, String generator) {
        Grid table = call(
                "GREEKS",
                "black_scholes; rate=5%; dividend=1%; spot=" + spot + "; vol=" + vol,
                "european; option=" + option + "; strike=" + strike + "; expiry=" + expiry,
                generator);
        assertThat(table.slice(0, 1, 0, 4)).isEqualTo(range("name|value|standard_error|method"));
        assertThat(IntStream.range(1, table.rows())
                        .mapToObj(i -> table.get(i, 0).display()))
                .isEqualTo(GREEKS);
        // With no variance there is no sampling error, only the rounding of the differences.
        double rounding = vol * expiry == 0 ? 1e-6 : 0;
        for (String greek : GREEKS) {
            double truth = number(call("BLACK_SCHOLES_GREEK", greek, option, spot, strike, expiry, 0.05, vol, 0.01));
            // At a volatility of 0, vega is bumped one way, and each path's slope is its own noise.
            assertAgrees(
                    row(table, greek),
                    truth,
                    rounding,
                    0.02 * Math.abs(truth) + (vol == 0 && greek.equals("vega") ? 1e-3 : rounding));
        }
    }

    @Test
    void geometricAsianGreeksAgreeWithTheDerivativesOfItsClosedForm() {
        Grid table = call("GREEKS", MODEL, "asian; option=call; strike=100; expiry=1; fixings=12; average=geometric");
        double h = 1e-4;
        double value = kemnaVorst(100, 0.2, 0.05, 0, 0);
        double[] expected = {
            value,
            (kemnaVorst(100 + h, 0.2, 0.05, 0, 0) - kemnaVorst(100 - h, 0.2, 0.05, 0, 0)) / (2 * h),
            (kemnaVorst(100.01, 0.2, 0.05, 0, 0) - 2 * value + kemnaVorst(99.99, 0.2, 0.05, 0, 0)) / 1e-4,
            (kemnaVorst(100, 0.2 + h, 0.05, 0, 0) - kemnaVorst(100, 0.2 - h, 0.05, 0, 0)) / (2 * h),
            (kemnaVorst(100, 0.2, 0.05 + h, 0, 0) - kemnaVorst(100, 0.2, 0.05 - h, 0, 0)) / (2 * h),
            (kemnaVorst(100, 0.2, 0.05, h, 0) - kemnaVorst(100, 0.2, 0.05, -h, 0)) / (2 * h),
            (kemnaVorst(100, 0.2, 0.05, 0, h) - kemnaVorst(100, 0.2, 0.05, 0, -h)) / (2 * h)
        };
        for (int i = 0; i < expected.length; i++) {
            assertAgrees(row(table, GREEKS.get(i)), expected[i], 0);
            assertThat(number(row(table, GREEKS.get(i)), 0, 1)).isLessThan(0.03 * Math.abs(expected[i]));
        }
    }

    /** The geometric average of 12 monthly fixings is lognormal. */
    private static double kemnaVorst(double spot, double vol, double rate, double dividend, double elapsed) {
        double variance = vol * vol * (13.0 * 25 / (6 * 144) - elapsed);
        double forward = spot * Math.exp((rate - dividend - vol * vol / 2) * (13.0 / 24 - elapsed) + variance / 2);
        return Math.exp(-rate * (1 - elapsed)) * Black.price(OptionType.CALL, forward, 100, Math.sqrt(variance));
    }

    @Test
    void numbersThatWouldLookRightAndBeWrongAreRefusedOrFlagged() {
        assertThat(refusal("PRICE", "black_scholes; spot=100; vol=20; rate=5%", CALL))
                .contains("vol is a decimal");
        assertThat(refusal("PRICE", MODEL, "european; option=put; strike=100; expiry=46376"))
                .contains("not a date");
        assertThat(refusal("GREEKS", "black_scholes; spot=100; vol=0; rate=0", CALL))
                .contains("gamma is infinite");
        assertThat(refusal("PRICE", "black_scholes; spot=100; vol=0.2; rate=900", CALL))
                .contains("overflow");
        assertThat(text(row(
                        call("PRICE_REPORT", MODEL, "european; option=call; strike=250; expiry=1", "xoshiro"),
                        "warnings")))
                .contains("paths pay anything");
        assertAgrees(
                call("PRICE", "black_scholes; spot=100; vol=5; rate=5%", "european; option=put; strike=100; expiry=1"),
                number(call("BLACK_SCHOLES", "put", 100, 100, 1, 0.05, 5)),
                0);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            black_scholes; spot=100; vol=-0.2; rate=0            | | | MC.PRICE: model: vol is -0.2, but must not be negative
            black_scholes; spot=0; vol=0.2; rate=0               | | | spot is 0, but must be positive
            black_scholes; spot=100; vol=0.2                     | | | model: rate is missing
            black_scholes; spot=; vol=0.2; rate=0                | | | model: spot is blank
            black_scholes; spot=1,000; vol=0.2; rate=0           | | | spot is "1,000", which is ambiguous
            black_scholes; spot=100, vol=0.2; rate=0             | | | semicolons separate keys
            blackscholes; spot=100; vol=0.2; rate=0              | | | Did you mean black_scholes?
            spot=100; vol=0.2; rate=0                            | | | type is missing
            black_scholes; spot=100; volatility=0.2; rate=0      | | | key "volatility" is unknown. Did you mean vol?
            black_scholes; spot=100; vol=[0.2, 0.3]; rate=0      | | | vol has 1 row by 2 columns
            black_scholes; spot=1; vol=[[1,0.3],[2,0.1]]; rate=0 | | | from 0.3 at time 1 to 0.1 at time 2
            black_scholes; spot=1; vol=0.2; rate=[[2,0],[1,0]]   | | | rate has time 1 after 2
            | european; option=cal; strike=1; expiry=1             | | Did you mean call?
            | european; option=call; strike=1; expiry=1; fixings=2 | | product: key "fixings" is unknown
            | asian; option=call; strike=1; expiry=1               | | nothing to average
            | asian; option=call; strike=1; expiry=1; fixings=2.5  | | not be after expiry
            | asian; option=call; strike=1; expiry=1; fixings=1e9  | | the limit is 100,000
            | asian; option=call; strike=1; expiry=1; fixings=21202 | | the limit for Sobol numbers is 21,201
            | | paths=1            | settings: paths is 1, but must be at least 2
            | | paths=100.5        | whole number
            | | paths=2e11         | the limit is 10^11
            | | seed=1; Seed=2     | key "seed" is given twice
            | | generator=sobel    | Did you mean sobol?
            """)
    void badInputIsNamed(String model, String product, String settings, String message) {
        Object[] arguments = {model == null ? MODEL : model, product == null ? CALL : product, settings};
        String refusal = refusal("PRICE", arguments);
        assertThat(refusal).startsWith("MC.PRICE: ").contains(message);
        assertThat("MC.PRICE: " + text(call("CHECK", arguments))).isEqualTo(refusal);
    }

    @Test
    void theLargestSobolDimensionWorks() {
        // Kemna and Vorst's price for continuous averaging is 5.5468186, and 21,201 fixings add 2.2e-4.
        assertAgrees(
                call(
                        "PRICE",
                        MODEL,
                        "asian; option=call; strike=100; expiry=1; fixings=21201; average=geometric",
                        "paths=1024"),
                5.54704,
                1e-5);
    }
}
