package org.montecell.catalogue.function;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.montecell.Formulas.assertAgrees;
import static org.montecell.Formulas.call;
import static org.montecell.Formulas.number;
import static org.montecell.Formulas.range;
import static org.montecell.Formulas.refusal;
import static org.montecell.Formulas.row;
import static org.montecell.Formulas.text;

import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.montecell.catalogue.cell.Grid;

/** Unless a test compares two routes, its values are QuantLib 1.29's, each confirmed by a separate solver. */
class DatedTradesTest {
    private static final String TODAY = "2026-10-08";
    private static final String QUOTES =
            "[[1M,3.88%],[3M,3.82%],[6M,3.71%],[1Y,3.55%],[18M,3.44%],[2Y,3.4%],[3Y,3.41%],"
                    + "[5Y,3.52%],[7Y,3.66%],[10Y,3.83%],[15Y,4.03%],[20Y,4.11%],[30Y,4.05%]]";
    private static final String SOFR = text(call("CURVE", TODAY, "sofr", QUOTES, "payment_lag=0"));
    private static final String LAGGED = text(call("CURVE", TODAY, "sofr", QUOTES));
    private static final String ESTR = text(call(
            "CURVE",
            TODAY,
            "estr",
            "[[3M,1.93%],[6M,1.94%],[1Y,1.97%],[2Y,2.06%],[3Y,2.16%],[5Y,2.34%],[7Y,2.5%],[10Y,2.69%],[20Y,3%]]",
            "payment_lag=0"));
    private static final String EURIBOR = text(call(
            "CURVE",
            TODAY,
            "euribor_6m",
            "[[6M,2.14%],[1Y,2.18%],[2Y,2.27%],[3Y,2.37%],[5Y,2.54%],[7Y,2.68%],[10Y,2.85%],[20Y,3.09%]]",
            "discount=" + ESTR));
    private static final String EURO = "; rate=" + ESTR + "; projection=" + EURIBOR;
    private static final String HULL_WHITE = "hull_white; speed=0.03; vol=0.0095; rate=" + SOFR;
    private static final String TERMS =
            "; index=sofr; payment_lag=0; side=payer; strike=0.039; start=2028-10-13; maturity=8Y";

    @ParameterizedTest
    @CsvSource({
        "2026-12-31, 0.9911460895, 0.9911433599, 0.9955178111, 0.9950457973",
        "2027-10-13, 0.9647382757, 0.9647382757, 0.9801498622, 0.9783628998",
        "2029-06-15, 0.9127329864, 0.9127393562, 0.9440121570, 0.9395805444",
        "2031-10-14, 0.8383516492, 0.8383517881, 0.8886254644, 0.8813984909",
        "2036-10-14, 0.6799757471, 0.6799737105, 0.7611673772, 0.7525017963",
        "2044-02-29, 0.4873772916, 0.4873732812, 0.5915276393, 0.5871589649"
    })
    void discountFactors(String date, double sofr, double lagged, double estr, double euribor) {
        assertThat(List.of(SOFR, LAGGED, ESTR, EURIBOR).stream()
                        .mapToDouble(curve -> number(call("DISCOUNT", curve, date)))
                        .toArray())
                .containsExactly(new double[] {sofr, lagged, estr, euribor}, within(1e-10));
    }

    private static void assertSwap(String market, String terms, double value, double par) {
        String swap = "swap; side=payer; notional=1e7; maturity=7Y; " + terms;
        assertThat(number(call("PRICE", "curves" + market, swap))).isCloseTo(value, within(0.01));
        assertThat(number(call("SOLVE", "curves" + market, swap, "strike"))).isCloseTo(par, within(1e-10));
        Grid flows = call("CASH_FLOWS", "curves" + market, swap);
        assertThat(IntStream.range(1, flows.rows())
                        .mapToDouble(row -> number(flows, row, 2))
                        .sum())
                .isCloseTo(value, within(0.01));
    }

    @Test
    void swapsTheirParRatesAndTheirCashFlows() {
        String sofr = "index=sofr; start=2028-03-15; strike=3.75%";
        assertSwap("; rate=" + SOFR, sofr + "; payment_lag=0", 44411.84, 0.0382589550);
        assertSwap("; rate=" + LAGGED, sofr, 44278.86, 0.0382569037);
        assertSwap(EURO, "index=euribor_6m; start=2027-12-15; strike=2.6%", 163692.67, 0.0286491563);
    }

    @Test
    void swaptionsByEachMethod() {
        assertThat(number(call("ANALYTIC", HULL_WHITE, "swaption" + TERMS))).isCloseTo(0.0324042, within(1e-7));
        assertThat(number(call("PRICE", HULL_WHITE, "bermudan_swaption" + TERMS, "method=pde")))
                .isCloseTo(0.0485728, within(1e-6));
        assertAgrees(call("PRICE", HULL_WHITE, "bermudan_swaption" + TERMS), 0.0485728, 0, 1e-4);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "curves",
                "hull_white; speed=0.05; vol=[[1, 0.006], [3, 0.012]]",
                "lmm; tenor=0.5; vol=25%; beta=0.1"
            })
    void aCapLessAFloorIsASwapUnderAnyModel(String model) {
        String terms = "; index=euribor_6m; strike=2.4%; start=2027-12-15; maturity=3Y";
        double swap = number(
                call("PRICE", "curves" + EURO, "swap; side=payer; fixed_tenor=6M; fixed_day_count=act/360" + terms));
        double cap = number(call("ANALYTIC", model + EURO, "cap" + terms));
        assertThat(cap - number(call("ANALYTIC", model + EURO, "floor" + terms)))
                .isCloseTo(swap, within(1e-12));
        assertAgrees(call("PRICE", model + EURO, "cap" + terms, "control=none"), cap, 1e-3 * cap);
    }

    @Test
    void aSwapInMidLifeNeedsItsFixings() {
        String curve = "[[2022-02-01, " + -Math.log(0.999) * 365 / 48 + "], [2022-04-01, "
                + -Math.log(0.998) * 365 / 107 + "]]";
        String model = "curves; date=2021-12-15; rate=" + curve;
        String swap =
                "swap; index=sofr; payment_lag=0; side=payer; strike=1%; start=2021-12-01; maturity=2022-03-01; notional=1e9";
        assertThat(number(call("PRICE", model, swap + "; past_fixings=1.19%"))).isCloseTo(-558741.45, within(0.01));
        assertThat(refusal("PRICE", model, swap + "; past_fixings=[[2021-12-01, 1.19%]]"))
                .contains("2021-12-02");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"index=sofr; start=2025-10-15", "index=euribor_6m; start=2026-04-15", "tenor=1; start=2025-10-15"
            })
    void theMarketModelDiscountsOnlyWhatIsLeftOfAPeriod(String terms) {
        String swap = "swap; side=payer; strike=3%; maturity=2026-10-15; past_fixings=4%; notional=1e6; " + terms;
        String curves = "curves; date=2026-10-08; rate=3%";
        String lmm = "lmm; date=2026-10-08; tenor=1; beta=0.1; vol=0.2; ";
        // A simple act/360 forward of 3% differs from this curve by 8 in a million over the week.
        assertThat(number(call("PRICE", lmm + "forward=3%", swap)))
                .isCloseTo(number(call("PRICE", curves, swap)), within(10.0));
        double rho = number(row(call("GREEKS", curves, swap), "rho"));
        assertThat(number(row(call("GREEKS", lmm + "rate=3%", swap), "rho")))
                .isCloseTo(rho, within(0.02 * Math.abs(rho)));
    }

    @Test
    void doubtfulInputsAreNamed() {
        String swap =
                "swap; index=euribor_6m; side=payer; strike=3%; start=2026-09-15; maturity=1Y; past_fixings=[[2026-09-11, 2.5]]";
        assertThat(text(row(call("PRICE_REPORT", "curves" + EURO, swap), "warnings")))
                .contains("past_fixings", "2.5");
        assertThat(refusal("CALIBRATE", HULL_WHITE, range(" | 1Y | 5Y", "1Y | 1.04 | 0.98")))
                .contains("Black or normal");
        assertThat(refusal(
                        "PRICE",
                        "black_scholes; date=2026-10-08; spot=100; vol=20%; rate=3%",
                        "barrier; option=call; strike=100; expiry=2027-01-08; barrier=120; knock=up_out; already_hit=false; "
                                + "monitoring=[2026-09-08, 2027-01-08]; past_fixings=[[2026-09-08, 125]]"))
                .contains("already_hit");
    }

    @Test
    void aBarrierThatHasBeenHitIsItsEuropeanOrNothing() {
        String model = "black_scholes; spot=100; vol=20%; rate=" + SOFR;
        String terms = "; option=call; strike=100; expiry=1Y";
        String barrier = "barrier; barrier=80; monitoring=continuous; already_hit=true" + terms;
        double european = number(call("ANALYTIC", model, "european" + terms));
        assertAgrees(call("PRICE", model, barrier + "; knock=down_in"), european, 1e-9);
        assertThat(number(call("PRICE", model, barrier + "; knock=down_out"))).isZero();
    }

    @Test
    void aFitToCoterminalsGivesTheirVolatilityBack() {
        Grid grid = range("normal | 1Y | 10Y", "1Y | 0.009 | 0.009", "10Y | 0.009 | 0.009");
        String fitted = text(call("CALIBRATE", HULL_WHITE, grid, "payment_lag=0", "bermudan_swaption" + TERMS));
        String atTheMoney = "swaption" + TERMS.replace("0.039", "0.03959229");
        assertThat(number(call("SWAPTION_VOL", fitted, atTheMoney, "normal"))).isCloseTo(0.009, within(1e-6));
    }

    @Test
    void quotesReadAsTheyArePasted() {
        assertThat(call("DISCOUNT", '"' + SOFR + '"', "3Y")).isEqualTo(call("DISCOUNT", SOFR, "3Y"));
        Grid pasted = range("Tenor | Rate", "5Y | 3.52%", " | ", "1y | 355bp");
        assertThat(number(call("DISCOUNT", text(call("CURVE", TODAY, "SOFR", pasted)), "3Y")))
                .isCloseTo(
                        number(call(
                                "DISCOUNT", text(call("CURVE", TODAY, "sofr", "[[1Y, 0.0355], [5Y, 0.0352]]")), "3Y")),
                        within(1e-15));
        assertThat(refusal("CURVE", TODAY, "sofr", "[[1Y, 3.55], [5Y, 3.52]]")).contains("percentage");
        assertThat(refusal("CURVE", TODAY, "sofr", "[[1Y, 3.55%], [2027-10-13, 3.52%]]"))
                .contains("1Y", "2027-10-13");
        assertThat(refusal("CURVE", TODAY, "sofr", "[[20Y, 1%], [21Y, 50%]]")).contains("21Y");
    }

    @Property(tries = 20, seed = "1")
    void aCurveRepricesItsQuotes(
            @ForAll @IntRange(min = -80, max = 700) int shortEnd, @ForAll @IntRange(min = -60, max = 60) int slope) {
        String curve =
                text(call("CURVE", TODAY, "tona", "[[1Y, " + shortEnd + "bp], [7Y, " + (shortEnd + slope) + "bp]]"));
        assertThat(number(
                        call("SOLVE", "curves; rate=" + curve, "swap; index=tona; side=payer; maturity=7Y", "strike")))
                .isCloseTo((shortEnd + slope) * 1e-4, within(1e-10));
    }
}
