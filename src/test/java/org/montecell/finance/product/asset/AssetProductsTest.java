package org.montecell.finance.product.asset;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.montecell.Formulas.ASIAN;
import static org.montecell.Formulas.CALL;
import static org.montecell.Formulas.HESTON;
import static org.montecell.Formulas.MODEL;
import static org.montecell.Formulas.assertAgrees;
import static org.montecell.Formulas.assertSame;
import static org.montecell.Formulas.call;
import static org.montecell.Formulas.number;
import static org.montecell.Formulas.range;
import static org.montecell.Formulas.refusal;
import static org.montecell.Formulas.row;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.montecell.catalogue.cell.Grid;
import org.montecell.execution.Job;
import org.montecell.finance.analytic.BlackScholesFormula;
import org.montecell.finance.engine.exercise.DualityGap;
import org.montecell.finance.engine.exercise.ExerciseRule;
import org.montecell.finance.engine.sampling.Estimate;
import org.montecell.finance.engine.sampling.Sampling;
import org.montecell.finance.market.OptionType;
import org.montecell.finance.market.Schedule;
import org.montecell.finance.model.Discretisation;
import org.montecell.finance.model.Model;
import org.montecell.finance.model.asset.BlackScholes;
import org.montecell.math.numerics.Normal;
import org.montecell.math.numerics.Quadrature;

class AssetProductsTest {
    private static final String PAIR =
            "black_scholes; spot=[100, 90]; vol=[0.2, 0.3]; rate=5%; dividend=[0.01, 0.03]; correlation=0.4";
    private static final String PUT_MODEL = "black_scholes; spot=36; vol=0.2; rate=6%";

    /** Haug's table, to four decimals. */
    @ParameterizedTest
    @CsvSource({"call, down_out, 95, 6.7924", "call, up_out, 105, 2.3580", "call, down_in, 95, 4.0109"})
    void continuousBarriersWithRebatesMatchHaug(String option, String knock, double level, double price) {
        String model = "black_scholes; spot=100; vol=0.25; rate=8%; dividend=4%";
        String product = "barrier; strike=100; expiry=0.5; monitoring=continuous; rebate=3; option=" + option
                + "; knock=" + knock + "; barrier=" + level;
        assertThat(number(call("ANALYTIC", model, product))).isCloseTo(price, within(5e-5));
        assertAgrees(call("PRICE", model, product), price, 5e-5);
    }

    @Property(seed = "1", tries = 40)
    void everyContinuousBarrierMatchesItsFormula(
            @ForAll OptionType option,
            @ForAll Barrier.Knock knock,
            @ForAll @IntRange(min = 8, max = 12) int strike,
            @ForAll @IntRange(min = 85, max = 115) int level) {
        String model = "black_scholes; spot=100; vol=0.25; rate=-2%; dividend=1%";
        String product = "barrier; expiry=1; monitoring=continuous; rebate=1; option=" + option + "; knock=" + knock
                + "; barrier=" + level + "; strike=" + 10 * strike;
        assertAgrees(call("PRICE", model, product, "paths=16384"), number(call("ANALYTIC", model, product)), 1e-5);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 1e-7})
    void aBarrierThatCannotBeReachedIsNoBarrier(double vol) {
        String model = "black_scholes; spot=100; rate=3%; dividend=1%; vol=" + vol;
        String product = "barrier; option=call; strike=100; expiry=1; barrier=107; knock=up_out; monitoring=continuous";
        assertThat(number(call("ANALYTIC", model, product))).isCloseTo(1.960430, within(1e-6));
        assertThat(number(call("PRICE", model, product))).isCloseTo(1.960430, within(1e-6));
    }

    @ParameterizedTest
    @ValueSource(strings = {"importance=none", "importance=survival"})
    void aDiscreteBarrierIsItsFormulaWrittenOutAndInPlusOutIsEuropean(String settings) {
        String barrier = "barrier; option=put; strike=100; expiry=1; barrier=85; monitoring=[0.25, 0.5, 0.75]; rebate=";
        Grid written = call(
                "PRICE",
                MODEL,
                "formula; expiry=1; fixings=[0.25, 0.5, 0.75]; payoff=IF(OR(S<=85), PAY(2*ONCE(S<=85)), MAX(100-S(1), 0))",
                "seed=2");
        assertSame(call("PRICE", MODEL, barrier + "2; knock=down_out", settings), written);
        Grid out = call("PRICE", MODEL, barrier + "0; knock=down_out", settings);
        assertAgrees(
                call("PRICE", MODEL, barrier + "0; knock=down_in", settings),
                5.573526022 - number(out),
                4 * number(out, 0, 1));
    }

    /** With no drift, a normal price that must stay above 0 has the value of its reflection taken off. */
    @Test
    void continuousMonitoringServesOtherModels() {
        assertAgrees(
                call(
                        "PRICE",
                        "bachelier; spot=10; vol=10; rate=0",
                        "barrier; option=call; strike=5; expiry=1; barrier=0; knock=down_out; monitoring=continuous"),
                number(call("BACHELIER", "call", 10, 5, 1, 10)) - number(call("BACHELIER", "call", -10, 5, 1, 10)),
                0);
        // Any continuous martingale stopped at a barrier that is also the strike keeps its distance from it.
        for (String model : List.of(
                HESTON.replace("5%", "0"),
                "cev; spot=100; rate=0; vol=2; beta=0.5",
                "displaced; spot=100; rate=0; vol=0.1; shift=100")) {
            assertAgrees(
                    call(
                            "PRICE",
                            model,
                            "barrier; option=call; strike=90; expiry=1; barrier=90; knock=down_out; monitoring=continuous"),
                    10,
                    1e-2);
        }
        assertThat(refusal(
                        "PRICE",
                        "nig; spot=100; rate=0; alpha=15; beta=-5; delta=0.5",
                        "lookback; option=put; expiry=1; monitoring=continuous"))
                .contains("only by jumps");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "option=call",
                "option=put",
                "option=call; strike=110",
                "option=put; strike=105",
                "option=call; past_extreme=90",
                "option=call; strike=95; past_extreme=108"
            })
    void continuousLookbacksMatchTheirFormula(String terms) {
        String product = "lookback; expiry=1; monitoring=continuous; " + terms;
        assertAgrees(call("PRICE", MODEL, product), number(call("ANALYTIC", MODEL, product)), 0);
    }

    /** Goldman, Sosin and Gatto's (1979) formula for a new floating-strike call. */
    @Test
    void theLookbackQuadratureMatchesTheClosedForm() {
        double ratio = 0.04 / 0.1;
        double formula =
                100 * (Normal.cdf(0.35) - ratio * Normal.cdf(-0.35) - Math.exp(-0.05) * (1 - ratio) * Normal.cdf(0.15));
        assertThat(number(call("ANALYTIC", MODEL, "lookback; option=call; expiry=1; monitoring=continuous")))
                .isCloseTo(formula, within(1e-10));
        assertThat(call("PRICE", MODEL, "lookback; option=put; expiry=1; monitoring=12"))
                .isEqualTo(call("PRICE", MODEL, "formula; expiry=1; fixings=12; payoff=MAX(S)-LAST(S)"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "option=call; strike=100; fixings=6",
                "option=put; strike=floating; fixings=[0.2, 0.9]; past_fixings=[90, 120]"
            })
    void geometricAsiansMatchTheirFormulaOnCurves(String terms) {
        String model =
                "black_scholes; spot=100; vol=[[0.3, 0.3], [0.6, 0.25], [2, 0.24]]; interpolation=monotone_cubic; rate=[[0.5, 0.01], [2, 0.04]]";
        String product = "asian; average=geometric; expiry=1; " + terms;
        assertAgrees(call("PRICE", model, product), number(call("ANALYTIC", model, product)), 0);
    }

    @Test
    void optionsOnTwoAssetsMatchMargrabe() {
        double exchange = number(call(
                "BLACK",
                "call",
                100 * Math.exp(-0.01),
                90 * Math.exp(-0.03),
                1,
                Math.sqrt(0.04 + 0.09 - 2 * 0.4 * 0.06)));
        String terms = "; option=call; strike=0; expiry=1";
        assertThat(number(call("ANALYTIC", PAIR, "spread" + terms))).isCloseTo(exchange, within(1e-12));
        assertAgrees(call("PRICE", PAIR, "spread" + terms), exchange, 0);
        assertAgrees(call("PRICE", PAIR, "basket; weights=[1, -1]" + terms), exchange, 0);
        assertAgrees(call("PRICE", PAIR, "best_of" + terms), 90 * Math.exp(-0.03) + exchange, 0);
        assertAgrees(call("PRICE", PAIR, "worst_of" + terms), 100 * Math.exp(-0.01) - exchange, 0);
        // Under the second asset as numeraire, the first drifts faster by their covariance.
        double quanto =
                0.9 * Math.exp(-0.03) * number(call("BLACK", "put", 100 * Math.exp(0.04 + 0.4 * 0.06), 100, 1, 0.2));
        String product = "quanto; option=put; strike=100; expiry=1; weights=[1, 0.01]";
        assertAgrees(call("PRICE", PAIR, product), quanto, 0);
        assertThat(number(call("ANALYTIC", PAIR, product))).isCloseTo(quanto, within(1e-12));
    }

    @Test
    void perfectlyCorrelatedAssetsMoveAsOne() {
        assertAgrees(
                call(
                        "PRICE",
                        "black_scholes; spot=[100, 100, 100]; vol=0.2; rate=5%; correlation=1",
                        "worst_of; option=call; strike=100; expiry=1"),
                10.4505835722,
                0);
    }

    /** The Bermudan is from quadrature, the American from a fine binomial tree, and Heston's from Ikonen and Toivanen (2004). */
    @Test
    void earlyExerciseComesWithinATenthOfAPercent() {
        assertAgrees(
                call("PRICE", PUT_MODEL, "bermudan; option=put; strike=40; expiry=1; exercises=50"), 4.47781, 4e-3);
        assertAgrees(call("PRICE", PUT_MODEL, "american; option=put; strike=40; expiry=1"), binomialPut(), 4e-3);
        assertAgrees(
                call(
                        "PRICE",
                        "heston; spot=10; rate=0.1; v0=0.0625; kappa=5; theta=0.16; xi=0.9; rho=0.1",
                        "american; option=put; strike=10; expiry=0.25"),
                0.5200,
                5e-4);
        assertThat(call(
                        "PRICE",
                        "black_scholes; spot=100; vol=0.03; rate=-5%",
                        "american; option=call; strike=80; expiry=3",
                        "paths=4096"))
                .isEqualTo(range("20|0"));
    }

    private static double binomialPut() {
        int steps = 4000;
        double up = Math.exp(0.2 / Math.sqrt(steps));
        double growth = Math.exp(0.06 / steps);
        double p = (growth - 1 / up) / (up - 1 / up);
        double[] values = new double[steps + 2];
        for (int step = steps; step >= 0; step--) {
            double price = 36 * Math.pow(up, -step);
            for (int node = 0; node <= step; node++, price *= up * up) {
                values[node] = Math.max(40 - price, ((1 - p) * values[node] + p * values[node + 1]) / growth);
            }
        }
        return values[0];
    }

    /** Andersen and Broadie (2004) put the price between 13.892 and 13.934. */
    @Test
    void theBoundsOnAMaxCallBracketThePublishedInterval() {
        Grid report = call(
                "PRICE_REPORT",
                "black_scholes; spot=[100, 100]; vol=0.2; rate=5%; dividend=10%; correlation=0",
                "best_of; option=call; strike=100; expiry=3; exercises=9",
                "upper_bound=true");
        double error = 3 * number(row(report, "upper_bound_error"));
        assertThat(error).isLessThan(0.1);
        assertThat(number(row(report, "value"))).isBetween(13.892 - error, 13.934 + error);
        assertThat(number(row(report, "upper_bound"))).isBetween(13.892 - error, 13.934 + error);
        assertThat(number(row(report, "duality_gap"))).isBetween(1e-6, 0.1);
    }

    @Test
    void theUpperBoundHoldsEvenForARuleLearntBadly() {
        Model model = BlackScholes.flat(36, 0.2, 0.06, 0);
        Bermudan put = new Bermudan(
                new European(OptionType.PUT, 40, 1), Schedule.of("exercises", 0.5, 1), Bermudan.Style.BERMUDAN);
        ExerciseRule never = (product, date, builder) -> builder.constant(0);
        Estimate gap = new DualityGap(model, put, never, Discretisation.DEFAULT, Sampling.DEFAULT, 2000)
                .estimate(Job.singleThreaded());
        // With two dates, the gap of never exercising early is exactly the early-exercise premium.
        double premium = new Quadrature(
                        z -> {
                            double price = 36 * Math.exp(0.02 + 0.2 * Math.sqrt(0.5) * z);
                            return Math.exp(-0.03)
                                    * Normal.density(z)
                                    * Math.max(
                                            0,
                                            40
                                                    - price
                                                    - new BlackScholesFormula(OptionType.PUT, 40, 0.5, price, 0.06, 0)
                                                            .price(0.2));
                        },
                        1e-10)
                .over(-8, 8, 16);
        assertAgrees(gap.value(), gap.standardError(), premium, 0, 0.04 * premium);
    }

    @Test
    void aFormulaGivesTheBitsOfTheBuiltInProduct() {
        assertThat(call("PRICE", MODEL, "formula; payoff=MAX(AVERAGE(S)-100,0); expiry=1; fixings=64"))
                .isEqualTo(call("PRICE", MODEL, ASIAN, "control=none"));
        assertThat(call("PRICE", PAIR, "formula; payoff=MAX(MIN(S1,S_2)-80,0); expiry=1"))
                .isEqualTo(call("PRICE", PAIR, "worst_of; option=call; strike=80; expiry=1"));
    }

    /** Each of the four returns is a spread of forward-starting calls. */
    @Test
    void aCliquetIsAStripOfCallSpreads() {
        double period = Math.exp(0.0125)
                * (number(call("BLACK_SCHOLES", "call", 1, 1, 0.25, 0.05, 0.2))
                        - number(call("BLACK_SCHOLES", "call", 1, 1.05, 0.25, 0.05, 0.2)));
        assertAgrees(
                call("PRICE", MODEL, "formula; expiry=1; fixings=4; payoff=SUM(CLAMP(S/PREVIOUS(S)-1, 0, 5%))"),
                4 * period * Math.exp(-0.05),
                0);
    }

    /** With no drift in the log price, the note is called at the first date with probability 1/2, and at the second with 1/8. */
    @Test
    void anAutocallablePaysEarly() {
        String note =
                "formula; expiry=2; fixings=2; payoff=LET(hit, S>=S0, PAY(ONCE(hit)*(1+8%*T)) + IF(OR(hit), 0, 0.9))";
        assertAgrees(
                call("PRICE", "black_scholes; spot=100; vol=0.2; rate=5%; dividend=3%", note),
                1.08 / 2 * Math.exp(-0.05) + (1.16 / 8 + 0.9 * 3 / 8) * Math.exp(-0.1),
                0);
    }

    @Test
    void aProductThatTheModelCannotServeIsNamed() {
        assertThat(refusal("PRICE", PAIR, CALL)).contains("on one asset, but the model has 2");
        assertThat(refusal("PRICE", MODEL, "spread; option=call; strike=0; expiry=1"))
                .contains("needs two assets");
        assertThat(refusal("PRICE", PAIR, "basket; option=call; strike=0; expiry=1; weights=[1, 2, 3]"))
                .contains("weights has 3 values");
        assertThat(refusal("PRICE", "bachelier; spot=1; vol=1; rate=0", ASIAN + "; average=geometric"))
                .contains("stays positive");
        assertThat(refusal("PRICE", PAIR, "formula; payoff=S3; expiry=1"))
                .contains("the name S3 is unknown", "S1 to S2");
        assertThat(refusal("PRICE", MODEL, "formula; payoff=S-100; expiry=1; fixings=2"))
                .contains("a value for each fixing");
        assertThat(refusal("PRICE", MODEL, "formula; payoff=LN(S-100); expiry=1"))
                .contains("undefined");
        assertThat(refusal("PRICE", MODEL, "formula; payoff=BOND(1); expiry=1")).contains("the price of a bond");
        assertThat(refusal("PRICE_REPORT", MODEL, CALL, "upper_bound=true")).contains("no early exercise");
    }
}
