package org.montecell.finance.engine.greeks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.montecell.Formulas.CALL;
import static org.montecell.Formulas.MODEL;
import static org.montecell.Formulas.assertAgrees;
import static org.montecell.Formulas.call;
import static org.montecell.Formulas.number;
import static org.montecell.Formulas.range;
import static org.montecell.Formulas.refusal;
import static org.montecell.Formulas.request;
import static org.montecell.Formulas.row;

import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.montecell.catalogue.cell.Grid;
import org.montecell.catalogue.dispatch.Dispatcher;
import org.montecell.catalogue.dispatch.Outcome;
import org.montecell.catalogue.dispatch.Request;
import org.montecell.math.numerics.Normal;

/** Cases in which a simple estimator is wrong, and shows a small error. */
class HonestGreeksTest {
    private static final String PAIR = "black_scholes; spot=[100,100]; vol=[0.25,0.3]; rate=0.03; correlation=0.6";

    /** The bivariate normal density at the two strikes, discounted. */
    @ParameterizedTest
    @ValueSource(ints = {1, 4})
    void aLikelihoodRatioCountsEveryStepsDeterminant(int fixings) {
        assertAgrees(
                call(
                        "GREEK",
                        "correlation_1_2",
                        PAIR,
                        "formula; expiry=1; payoff=IF(MIN(S1,S2)>0, (LAST(S1)>100)*(LAST(S2)>100), 0); fixings="
                                + fixings),
                0.19273,
                5e-6);
    }

    /** Those of the digital. */
    @ParameterizedTest
    @ValueSource(strings = {"auto", "pathwise", "adjoint"})
    void aTightCallSpreadIsAsGoodAsAJump(String method) {
        Grid table = call(
                "GREEKS",
                MODEL,
                "formula; expiry=1; payoff=(MAX(S-100,0)-MAX(S-100.0001,0))/0.0001",
                "greeks=" + method);
        assertAgrees(row(table, "delta"), 0.01876, 5e-6);
        assertAgrees(row(table, "rho"), 1.344, 5e-4);
    }

    @Test
    void aConditionalDigitalWithNoVarianceLeftIsAJump() {
        String model = "heston; spot=100; rate=0; v0=0.04; kappa=1; theta=0.04; xi=0.001; rho=-1";
        assertAgrees(
                call("GREEK", "delta", model, "digital; option=call; strike=100; expiry=1"),
                Normal.density(0.1) / 20,
                1e-5);
    }

    /** By Merton's series. The jumps are forty times as wide as the diffusion. */
    @Test
    void aBumpIsCutUntilItsBiasIsGone() {
        assertAgrees(
                call(
                        "GREEK",
                        "delta",
                        "merton; spot=7.8; rate=0.03; vol=0.01; jump_rate=0.1; jump_mean=-0.2; jump_vol=0.1",
                        "digital; option=call; strike=7.8; expiry=0.25"),
                0.5806,
                5e-5);
    }

    /** Euler's bias here is over ten times the sampling error. */
    @Test
    void theBiasOfTheTimeStepsIsInTheError() {
        Grid table = call(
                "GREEKS",
                "sde; states=S; initial=131.7; drift=R*S; diffusion=0.2*S; rate=3%",
                "european; option=call; strike=132.5; expiry=0.02");
        assertAgrees(
                row(table, "delta"),
                number(call("BLACK_SCHOLES_GREEK", "delta", "call", 131.7, 132.5, 0.02, 0.03, 0.2)),
                0,
                1e-3);
    }

    @ParameterizedTest
    @CsvSource({"call, 260", "call, 400", "put, 400", "put, 20"})
    void anErrorOfZeroIsNotClaimedWhereNoPathHappensToShowTheGreek(String option, double strike) {
        Grid table = call("GREEKS", MODEL, "european; expiry=1; option=" + option + "; strike=" + strike);
        for (String greek : List.of("delta", "gamma", "vega")) {
            assertThat(number(row(table, greek), 0, 1)).isPositive();
            assertAgrees(
                    row(table, greek),
                    number(call("BLACK_SCHOLES_GREEK", greek, option, 100, strike, 1, 0.05, 0.2)),
                    0,
                    greek.equals("vega") ? 0.1 : 1e-3);
        }
    }

    /** By formula. A pillar lies two days before the first expiry, the second key is 0, and no path has the third's jump. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        displaced; shift=0; spot=100; vol=[[0.5,0.2],[1,0.25],[2,0.22]]; rate=0.03 | digital; option=call; strike=90; expiry=1.0055 | theta | 0.04144 | 0.02
        displaced; spot=100; rate=0.05; vol=0.2; shift=0 | digital; option=put; strike=100; expiry=1 | shift | 0.000962 | 0.0002
        kou; spot=100; rate=0.05; vol=0.03; jump_rate=0.01; up_probability=0.02; up_decay=4; down_decay=40; dividend=0.003 | european; option=call; strike=100; expiry=0.001 | up_probability | 0.000147 | 0.01
        """)
    void aBumpIsNeitherTooWideForAPillarNorTooNarrowToShowAJump(
            String model, String product, String greek, double truth, double ceiling) {
        assertAgrees(call("GREEK", greek, model, product), truth, 0, ceiling);
    }

    @Test
    void anInputThatCannotMatterHasAGreekOfExactlyZero() {
        assertThat(call(
                        "GREEK",
                        "rho_pillar_3",
                        "black_scholes; spot=100; vol=0.2; rate=[[1, 0.03], [2, 0.04], [3, 0.05]]",
                        CALL))
                .isEqualTo(range("0|0"));
    }

    @Test
    void anInfiniteGreekIsRefusedByName() {
        String still = "black_scholes; spot=100; vol=0; rate=0";
        assertThat(refusal("GREEK", "gamma", still, CALL)).contains("gamma is infinite");
        assertThat(refusal("GREEK", "delta", still, "digital; option=call; strike=100; expiry=1"))
                .contains("delta is infinite");
    }

    /** Each ladder crosses a point where eigenvalues are equal, or where a step changes its number of draws. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            black_scholes; spot=[100,100,100,100]; vol=0.3; rate=3%; correlation=0.5 | worst_of; option=put; strike=100; expiry=1 | correlation | 0.5
            black_scholes; spot=[100,100]; vol=0.3; rate=3%; correlation=0.5 | worst_of; option=put; strike=100; expiry=1 | correlation | -0.0001
            sde; states=[A,B]; initial=[1,1]; drift=[0,0]; diffusion=[1,1]; rate=0 | formula; expiry=1; payoff=MAX(A,B) | correlation | -0.0001
            lmm; forward=10%; tenor=1; vol=30%; correlation=0.5; factors=2 | swaption; side=payer; strike=10%; expiry=2; maturity=9; tenor=1 | correlation | 0.5
            lmm; forward=10%; tenor=1; vol=30%; correlation=0.5 | swaption; side=payer; strike=10%; expiry=2; maturity=9; tenor=1 | correlation | 0.5
            cir; r0=4%; speed=0.25; mean=4%; vol=0.2 | cap; strike=4%; start=1; maturity=3; tenor=1 | vol | 0.19985
            cev; spot=1; vol=0.2; rate=0; beta=1 | asian; option=call; strike=1; expiry=1; fixings=4 | beta | 0.9997
            """)
    void aSmallChangeInAnInputMakesASmallChangeInThePaths(String model, String product, String key, double first) {
        Grid ladder = call(
                "LADDER",
                model,
                product,
                key,
                Grid.ofNumbers(1, first, first + 1e-4, first + 2e-4, Math.min(1, first + 3e-4)),
                "xoshiro; paths=8192; steps_per_year=4; control=none");
        for (int row = 1; row < ladder.rows(); row++) {
            // Unrelated paths would differ by about the standard error.
            assertThat(number(ladder, row, 1))
                    .isCloseTo(number(ladder, row - 1, 1), within(0.1 * number(ladder, row, 2)));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            black_scholes; spot=[100,90]; vol=0.3; rate=3%; correlation=0.5 | basket; option=put; strike=100; expiry=1
            black_scholes; spot=100; vol=0.3; rate=3%                       | digital; option=put; strike=100; expiry=1
            black_scholes; spot=90; vol=0.3; rate=3%                        | american; option=put; strike=100; expiry=0.5
            heston; spot=90; rate=3%; v0=0.04; kappa=1; theta=0.04; xi=0.5; rho=-0.7 | bermudan; option=put; strike=100; expiry=1; exercises=4
            lmm; forward=4%; tenor=1; vol=20%; beta=0.1                     | bermudan_swaption; side=payer; strike=4%; expiry=1; maturity=5; tenor=1
            """)
    void greeksHaveTheSameBitsOnOneThreadAndTwo(String model, String product) {
        try (Dispatcher one = new Dispatcher(1, Duration.ofMinutes(2));
                Dispatcher two = new Dispatcher(2, Duration.ofMinutes(2))) {
            Request greeks = request("GREEKS", model, product, "paths=16384");
            assertThat(one.call(greeks)).isInstanceOf(Outcome.Success.class).isEqualTo(two.call(greeks));
        }
    }
}
