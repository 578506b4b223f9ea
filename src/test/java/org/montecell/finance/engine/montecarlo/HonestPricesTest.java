package org.montecell.finance.engine.montecarlo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.montecell.Formulas.assertAgrees;
import static org.montecell.Formulas.assertSame;
import static org.montecell.Formulas.call;
import static org.montecell.Formulas.number;
import static org.montecell.Formulas.refusal;
import static org.montecell.Formulas.row;
import static org.montecell.Formulas.text;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.montecell.catalogue.cell.Grid;

/** A price's error covers its bias. The references are QuantLib's, closed forms, or a separate solver's. */
class HonestPricesTest {
    private static final String SKEW = "local_vol; spot=100; rate=0.03; surface=[[0,80,100,120],[0,0.26,0.2,0.18]]";
    private static final String PUT = "european; option=put; strike=80; expiry=0.25";
    private static final double SKEW_PUT = 0.083844;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        heston; spot=100; rate=0.03; v0=0.02; kappa=2; theta=0.04; xi=1; rho=-0.8 | barrier; option=put; strike=100; expiry=1; barrier=101; knock=up_out; monitoring=continuous | seed=1 | 0.6873 | 0 | 0.015
        merton; spot=100; rate=0.05; vol=0.15; jump_rate=1; jump_mean=-0.1; jump_vol=0.15 | barrier; option=put; strike=100; expiry=1; barrier=100.5; knock=up_out; monitoring=continuous | seed=1 | 0.3439 | 0.0008 | 0.015
        merton; spot=100; rate=0.05; vol=0.15; jump_rate=1; jump_mean=-0.1; jump_vol=0.15 | barrier; option=put; strike=100; expiry=1; barrier=100.5; knock=up_out; monitoring=continuous | paths=1048576 | 0.3439 | 0.0008 | 0.003
        local_vol; spot=100; rate=0.03; surface=[[0,80,100,120],[0,0.26,0.2,0.18]] | european; option=put; strike=80; expiry=0.25 | seed=1 | 0.083844 | 0 | 1e-4
        local_vol; spot=100; rate=0.03; surface=[[0,50,200],[0,0.25,0.25],[0.25,0.25,0.25],[0.254,1,1],[0.258,0.25,0.25]] | european; option=call; strike=100; expiry=1 | seed=1 | 11.57804 | 0 | 0.003
        local_vol; spot=100; rate=0.03; surface=[[0,50,200],[0.3,0.3,0.3],[0.3001,0.15,0.15]] | european; option=call; strike=100; expiry=1 | seed=1 | 9.67515 | 0 | 0.005
        sde; states=S; initial=100; drift=R*S; diffusion=S*(0.25+0.75*(T>0.42)*(T<0.424)); rate=0.03 | european; option=call; strike=100; expiry=1 | seed=1 | 11.6346 | 0 | 0.01
        sde; states=S; initial=95.33; drift=R*S; diffusion=0.2947*S; rate=0.06223 | american; option=call; strike=90.343777; expiry=0.02331 | seed=131 | 5.33891 | 5e-6 | 5e-4
        hull_white; rate=4%; speed=0.01; vol=0.012 | bermudan_swaption; side=receiver; strike=0.0408; expiry=10; maturity=40; tenor=1 | seed=1 | 0.17468 | 0 | 8e-4
        sde; states=S; initial=100; drift=R*S; diffusion=0.2*S; rate=5% | digital; option=put; strike=55; expiry=1 | method=multilevel; tolerance=0.0001 | 0.000806 | 0 | 1e-4
        """)
    void theErrorCoversTheTruth(
            String model, String product, String settings, double truth, double itsError, double ceiling) {
        assertAgrees(call("PRICE", model, product, settings), truth, itsError, ceiling);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        local_vol; spot=100; rate=0.03; surface=[[0,80,90,100,120],[0,0.5,0.3,0.2,0.15]] | european; option=put; strike=85; expiry=0.1
        local_vol; spot=100; rate=0.03; surface=[[0,80,90,100,120],[0,0.5,0.3,0.2,0.15]] | barrier; option=put; strike=100; expiry=0.5; barrier=101; knock=up_out; monitoring=continuous
        cev; spot=100; vol=3000; beta=-1; rate=0.03 | barrier; option=call; strike=100; expiry=1; barrier=97; knock=down_out; monitoring=continuous
        displaced; spot=100; shift=-30; vol=0.5; rate=0.03 | barrier; option=call; strike=100; expiry=1; barrier=97; knock=down_out; monitoring=continuous
        hull_white; rate=[[1,0.02],[3,0.05],[6,0.055],[10,0.04],[15,0.03]]; speed=0.03; vol=0.008 | bermudan_swaption; side=payer; strike=0.035; expiry=1; maturity=15; tenor=1
        """)
    void simulationAgreesWithTheGrid(String model, String product) {
        Grid grid = call("PRICE", model, product, "method=pde");
        assertAgrees(call("PRICE", model, product), number(grid), number(grid, 0, 1));
    }

    /** With rare, tiny jumps, the bridge's two pieces must add up to Black and Scholes's one. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        merton; jump_rate=2; jump_mean=1e-9; jump_vol=1e-9 | lookback; option=put; expiry=1; monitoring=continuous
        kou; jump_rate=2; up_probability=0.5; up_decay=1e9; down_decay=1e9 | barrier; option=call; strike=100; expiry=1; barrier=95; knock=down_out; monitoring=continuous
        """)
    void aJumpOfNoSizeChangesNothing(String jumps, String product) {
        String market = "; spot=100; vol=0.2; rate=0.05";
        assertAgrees(
                call("PRICE", jumps + market, product, "steps_per_year=1"),
                number(call("ANALYTIC", "black_scholes" + market, product)),
                0);
    }

    /** On this seed, a shape that suits one date folds the index on the date before. */
    @Test
    void regressionHoldsWhereItsFeaturesNearlyCoincide() {
        String model = "hjm; rate=0.04959; vol=0.1714; decay=0.1613; proportional=true";
        String product = "bermudan_swaption; side=payer; strike=0.05562; expiry=2.556; maturity=7.556; tenor=1";
        assertSame(
                call("PRICE", model, product, "seed=1054"),
                call("PRICE", model, product, "exercise=boundary; paths=16384"));
    }

    @Test
    void hestonEuropeansAreCovered() {
        String model = "heston; spot=100; rate=0.02; v0=0.09; kappa=2.5; theta=0.04; xi=0.3; rho=-0.2";
        String product = "european; option=put; strike=90; expiry=0.5";
        double truth = number(call("ANALYTIC", model, product));
        assertThat(IntStream.rangeClosed(1, 40).mapToObj(seed -> call("PRICE", model, product, "seed=" + seed)))
                .allSatisfy(price -> assertAgrees(price, truth, 0, 1e-3 * truth))
                .filteredOn(price -> Math.abs(number(price) - truth) <= 2.04 * number(price, 0, 1))
                .hasSizeGreaterThanOrEqualTo(35);
    }

    @Test
    void theBiasOfTheUsersOwnStepsIsReportedAndLeftOut() {
        Grid report = call("PRICE_REPORT", SKEW, PUT, "scheme=log_euler; steps_per_year=128");
        double bias = number(row(report, "value")) - SKEW_PUT;
        assertThat(number(row(report, "estimated_bias"))).isCloseTo(bias, within(0.4 * Math.abs(bias)));
        assertThat(number(row(report, "standard_error"))).isEqualTo(number(row(report, "sampling_error")));
        assertThat(text(row(report, "warnings"))).contains("leaves out the bias");
    }

    @Test
    void aSurfaceNarrowerThanAStepIsSmoothedAndWarnedOf() {
        Grid report = call(
                "PRICE_REPORT",
                "local_vol; spot=100; rate=0.03; surface=[[0,94,95,96],[0,0.2,0.05,0.2]]",
                "european; option=call; strike=100; expiry=1");
        assertAgrees(number(row(report, "value")), number(row(report, "standard_error")), 8.635, 0, 0.1);
        assertThat(text(row(report, "warnings"))).contains("narrower than a step");
    }

    @Test
    void aToleranceShortensTheSteps() {
        Grid report = call("PRICE_REPORT", SKEW, PUT, "scheme=log_euler; tolerance=0.0004");
        assertAgrees(number(row(report, "value")), number(row(report, "standard_error")), SKEW_PUT, 0, 0.0004);
        assertThat(number(row(report, "steps"))).isGreaterThan(100);
    }

    @Test
    void aPriceThatNoPathMeetsStillHasAnError() {
        String model = "black_scholes; spot=100; vol=0.2; rate=0.05";
        String product = "barrier; option=call; strike=100; expiry=1; barrier=300; knock=up_in; monitoring=continuous";
        assertAgrees(
                call("PRICE", model, product, "importance=none"), number(call("ANALYTIC", model, product)), 0, 0.02);
    }

    @Test
    void theTreesErrorCoversItsGap() {
        Grid tree = call(
                "PRICE",
                "lmm; forward=4%; tenor=1; vol=20%; beta=0.1",
                "bermudan_swaption; side=payer; strike=7%; expiry=1; maturity=9; tenor=1",
                "method=tree");
        assertThat(number(tree)).isCloseTo(0.005133, within(1.5 * number(tree, 0, 1)));
        assertThat(number(tree, 0, 1)).isLessThan(0.001);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        hull_white; rate=4%; speed=0.03; vol=0.8 | too rare
        hjm; rate=4%; decay=0.03; vol=0.8 | too rare
        lmm; forward=4%; tenor=1; vol=20; beta=0.1 | where the curve gives 0.676
        """)
    void aRateModelsTailIsGuarded(String model, String message) {
        assertThat(refusal("PRICE", model, "bond; maturity=10")).contains(message, "vol is a decimal");
    }

    @Test
    void aWideRateModelStillPricesWhatDoesNotLieInItsTail() {
        String model = "ho_lee; rate=4%; vol=0.02";
        String payer = "swaption; side=payer; strike=4%; expiry=30; maturity=60; tenor=1";
        assertAgrees(call("PRICE", model, payer), number(call("ANALYTIC", model, payer)), 0);
        assertThat(refusal("PRICE", model, payer.replace("payer", "receiver"))).contains("too rare");
    }
}
