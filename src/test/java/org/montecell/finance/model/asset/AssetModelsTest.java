package org.montecell.finance.model.asset;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.montecell.Formulas.CALL;
import static org.montecell.Formulas.HESTON;
import static org.montecell.Formulas.assertAgrees;
import static org.montecell.Formulas.call;
import static org.montecell.Formulas.number;
import static org.montecell.Formulas.refusal;
import static org.montecell.Formulas.row;
import static org.montecell.Formulas.text;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.montecell.Formulas;
import org.montecell.catalogue.block.BlockType;
import org.montecell.catalogue.cell.Grid;
import org.montecell.catalogue.cell.Input;
import org.montecell.catalogue.schema.model.Models;

class AssetModelsTest {
    private static final String MARKET = "spot=100; rate=[[0.5, -0.01], [3, 0.04]]; dividend=0.02";

    /** Every asset model, with a negative rate and a curve, and for Heston a broken Feller condition. */
    static Stream<String> everyModel() {
        return Models.FAMILY.types().stream()
                .map(BlockType::name)
                .filter(type -> Models.FAMILY
                                .read(new Input("model", call("HELP", type)))
                                .assets()
                        == 1)
                .map(type -> type.equals("sde")
                        ? "sde; states=S; initial=100; drift=(R-0.02)*S; diffusion=0.2*S; rate=[[0.5, -0.01], [3, 0.04]]"
                        : text(call(
                                "SPEC",
                                "[spot, rate, dividend]",
                                "[100, \"[[0.5, -0.01], [3, 0.04]]\", 0.02]",
                                call("HELP", type))));
    }

    @ParameterizedTest
    @MethodSource("everyModel")
    void theContractOfEveryModel(String model) {
        double discount = Math.exp(0.005 - 0.125 * 0.6);
        double asset = 100 * Math.exp(-0.04);
        // The sde scheme keeps the mean only to second order in the step.
        double bias = model.startsWith("sde") ? 1e-4 : 0;
        Grid martingale = call("PRICE", model, "formula; payoff=LAST(S); expiry=2; fixings=5");
        assertAgrees(martingale, asset, bias);
        Grid call = call("PRICE", model, "european; option=call; strike=110; expiry=2");
        Grid put = call("PRICE", model, "european; option=put; strike=110; expiry=2");
        assertThat(number(call) - number(put))
                .isCloseTo(asset - 110 * discount, within(4 * (number(call, 0, 1) + number(put, 0, 1)) + bias));
        assertThat(number(call, 0, 1) + number(put, 0, 1)).isLessThan(0.05);
        assertThat(call("PRICE", model, "european; option=call; strike=90; expiry=0"))
                .isEqualTo(Formulas.range("10|0"));
        if (model.startsWith("sde") || model.contains("local_vol")) {
            assertThat(refusal("ANALYTIC", model, CALL)).contains("no closed form");
            return;
        }
        for (String product : List.of(
                "european; option=call; strike=110",
                "european; option=put; strike=70",
                "digital; option=put; strike=95")) {
            double formula = number(call("ANALYTIC", model, product + "; expiry=2"));
            assertAgrees(
                    call("PRICE", model, product + "; expiry=2"),
                    formula,
                    model.contains("heston") ? 1e-3 * formula : 0);
            assertAgrees(
                    call("PRICE", model, product + "; expiry=2", "steps_per_year=32; paths=16384; conditional=false"),
                    formula,
                    model.contains("heston") ? 1e-3 * formula : 0,
                    0.05 * formula);
        }
        assertThat(number(call("ANALYTIC", model, "european; option=call; strike=90; expiry=0")))
                .isEqualTo(10);
    }

    /** Computed in SciPy by Fourier integration, and for CEV from the noncentral chi-square distribution. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            heston; rate=5%; v0=0.04; theta=0.04; kappa=1.5; xi=0.5; rho=-0.7                   | 100 | 1    | 10.05548297 | 1e-8
            heston; rate=0; v0=0.04; theta=0.04; kappa=0.5; xi=1; rho=-0.9                      | 100 | 10   | 13.08467014 | 1e-8
            heston; rate=5%; v0=0.04; theta=0.04; kappa=1.5; xi=0.3; rho=-0.7                   | 100 | 0.02 | 1.177516    | 1e-6
            heston; rate=5%; v0=0.04; theta=0.04; kappa=1.5; xi=0; rho=-0.7                     | 100 | 1    | 10.450584   | 1e-6
            heston; rate=5%; v0=0.04; theta=0.04; kappa=1.5; xi=1e-8; rho=-0.7                  | 100 | 1    | 10.450584   | 1e-6
            heston; rate=5%; v0=0.04; theta=0.04; kappa=0; xi=2e-7; rho=1                       | 100 | 1    | 10.450584   | 1e-6
            merton; rate=5%; vol=0.2; jump_rate=1; jump_mean=-0.1; jump_vol=0.15                | 100 | 1    | 12.76128859 | 1e-8
            kou; rate=5%; vol=0.16; jump_rate=1; up_probability=0.4; up_decay=10; down_decay=5  | 98  | 0.5  | 9.14731730  | 1e-8
            variance_gamma; rate=10%; vol=0.12; nu=0.2; theta=-0.14                             | 90  | 1    | 19.09935472 | 1e-8
            nig; rate=5%; dividend=2%; alpha=15; beta=-5; delta=0.5                             | 100 | 1    | 9.00782710  | 1e-8
            cev; rate=5%; vol=2; beta=0.5                                                       | 100 | 1    | 10.45388533 | 1e-8
            """)
    void referenceCallsAgreeAtDefaultSettings(
            String keys, double strike, double expiry, double price, double precision) {
        String model = keys + "; spot=100";
        String product = "european; option=call; strike=" + strike + "; expiry=" + expiry;
        assertThat(number(call("ANALYTIC", model, product))).isCloseTo(price, within(precision));
        Grid simulated = call("PRICE", model, product);
        assertThat(number(simulated))
                .isCloseTo(
                        price,
                        within(3 * number(simulated, 0, 1) + (keys.startsWith("heston") ? 1e-3 * price : precision)));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "black_scholes; vol=0.2", "merton; vol=0.2; jump_rate=0; jump_mean=-1; jump_vol=1",
                        "merton; vol=0.2; jump_rate=300; jump_mean=0; jump_vol=0",
                "kou; vol=0.2; jump_rate=0; up_probability=1; up_decay=3; down_decay=3",
                        "variance_gamma; vol=0.2; nu=0; theta=-0.3", "cev; vol=0.2; beta=1",
                "displaced; vol=0.2; shift=0", "local_vol; surface=0.2",
                        "local_vol; surface=[[0, 50, 200], [0, 0.2, 0.2], [3, 0.2, 0.2]]"
            })
    void modelsThatReduceToBlackScholesDo(String keys) {
        assertAgrees(call("PRICE", keys + "; spot=100; rate=5%", CALL), 10.4505835722, 1e-9);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "black_scholes; vol=0", "heston; v0=0; theta=0; kappa=1; xi=0.5; rho=-0.5",
                        "merton; vol=0; jump_rate=0; jump_mean=0; jump_vol=0",
                "kou; vol=0; jump_rate=0; up_probability=0.5; up_decay=3; down_decay=3",
                        "variance_gamma; vol=0; nu=0.2; theta=0", "nig; alpha=5; beta=1; delta=0",
                "cev; vol=0; beta=0.5", "displaced; vol=0; shift=20", "bachelier; vol=0"
            })
    void withNoVolatilityThePriceIsTheDiscountedForwardsIntrinsic(String keys) {
        double certain = 100 - 100 * Math.exp(-0.05);
        assertThat(number(call("ANALYTIC", keys + "; spot=100; rate=5%", CALL))).isCloseTo(certain, within(1e-12));
        assertThat(number(call("PRICE", keys + "; spot=100; rate=5%", CALL))).isCloseTo(certain, within(1e-12));
    }

    @Test
    void hestonsEulerSchemeConvergesToo() {
        assertAgrees(call("PRICE", HESTON, CALL, "scheme=euler; conditional=false"), 10.05548297, 1e-2);
    }

    /** Both describe the CEV reference case, whose local volatility is 2/√S. */
    @ParameterizedTest
    @ValueSource(strings = {"euler", "milstein", "predictor_corrector", "surface"})
    void aUsersDiffusionAndALocalVolSurfaceMatchTheCevFormula(String how) {
        String surface = Stream.<IntFunction<Double>>of(s -> (double) s, s -> 2 / Math.sqrt(s))
                .map(cell -> IntStream.rangeClosed(10, 150)
                        .mapToObj(i -> "" + cell.apply(2 * i))
                        .collect(Collectors.joining(", ", "[0, ", "]")))
                .collect(Collectors.joining(", ", "[", "]"));
        Grid price = how.equals("surface")
                ? call("PRICE", "local_vol; spot=100; rate=5%; surface=" + surface, CALL)
                : call(
                        "PRICE",
                        "sde; states=X; initial=100; rate=5%; drift=r*x; diffusion=v*SQRT(MAX(x,0)); parameters=[[v, 2]]",
                        CALL,
                        "scheme=" + how);
        assertAgrees(price, 10.45388533, 1e-2);
    }

    /** One Milstein step of dX = X·dW from 1 is 1 + Z + (Z² - 1)/2, whose mean square is 2.5. Euler's is 2. */
    @Test
    void milsteinAddsItsTerm() {
        String model = "sde; states=X; initial=1; rate=0; drift=0; diffusion=X";
        assertAgrees(
                call("PRICE", model, "formula; payoff=X^2; expiry=1", "scheme=milstein; steps_per_year=1"), 2.5, 1e-9);
        assertAgrees(call("PRICE", model, "formula; payoff=X^2; expiry=1", "scheme=euler; steps_per_year=1"), 2, 1e-9);
    }

    @Test
    void correlatedStatesWrittenAsFormulasGiveHeston() {
        String model = text(call("SPEC", "parameters", "[[kappa, 1.5], [xi, 0.3]]", call("HELP", "sde")));
        double formula = number(call("ANALYTIC", text(call("SPEC", "xi", 0.3, HESTON)), CALL));
        assertAgrees(call("PRICE", model, CALL, "scheme=milstein"), formula, 1e-3 * formula);
    }

    @Test
    void cevIsAbsorbedAtZeroWithTheRightProbability() {
        // For beta = 1/2 and no drift, P(S = 0) = exp(-2·S/(vol²·T)).
        assertAgrees(
                call("PRICE", "cev; spot=4; rate=0; vol=2; beta=0.5", "formula; payoff=LAST(S)=0; expiry=2; fixings=3"),
                Math.exp(-1),
                0);
    }

    @Test
    void forwardsTakeThePlaceOfTheDrift() {
        String model = "black_scholes; spot=100; vol=0.2; rate=5%; forwards=[[1, 97], [3, 110]]";
        assertAgrees(
                call("PRICE", model, "european; option=put; strike=100; expiry=2"),
                number(call("BLACK", "put", Math.sqrt(97 * 110), 100, 2, 0.2, Math.exp(-0.1))),
                0);
        assertThat(refusal("PRICE", model + "; dividend=1%", CALL)).contains("either one fixes the other");
    }

    @Test
    void bachelierAndDisplacedMatchTheirFormulas() {
        // At the money, Bachelier's price is vol·√(T/2π).
        assertThat(number(call("BACHELIER", "call", -0.01, -0.01, 2, 0.008, 0.9)))
                .isCloseTo(0.9 * 0.008 / Math.sqrt(Math.PI), within(1e-17));
        assertAgrees(
                call("PRICE", "bachelier; spot=-1; vol=3; rate=0", "european; option=put; strike=-2; expiry=4"),
                number(call("BACHELIER", "put", -1, -2, 4, 3)),
                0);
        assertAgrees(
                call(
                        "PRICE",
                        "displaced; spot=50; shift=50; vol=0.2; rate=5%",
                        "european; option=call; expiry=1; strike=" + (100 - 50 * Math.exp(0.05))),
                10.4505835722,
                0);
    }

    @Test
    void infiniteVarianceIsFlagged() {
        String wild = "kou; spot=100; rate=0; vol=0.1; jump_rate=0.1; up_probability=0.5; up_decay=1.8; down_decay=5";
        assertThat(text(row(call("PRICE_REPORT", wild, CALL), "warnings"))).contains("infinite variance");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            heston; v0=0.04; theta=0.04; kappa=1; xi=0.5; rho=-1.2 |                 | rho is -1.2, but must lie between -1 and 1
            heston; v0=0.04; theta=0.04; kappa=1; xi=0.5; rho=0    | scheme=milstein | this model has only qe, euler
            heston; v0=0.04; theta=0.04; kappa=9; xi=5; rho=0.9    | steps_per_year=1 | Raise steps_per_year
            black_scholes; vol=0.2                                 | measure=forward | only risk_neutral
            black_scholes; vol=0.2; correlation=0.5                |                 | only one asset
            kou; vol=0.1; jump_rate=1; up_probability=0.5; up_decay=1; down_decay=1 | | the forward is infinite
            variance_gamma; vol=0.2; nu=5; theta=0.3               |                 | the forward is infinite
            nig; alpha=1; beta=0.5; delta=1                        |                 | above both
            cev; vol=0.2; beta=1.5                                 |                 | not a martingale
            local_vol; surface=[[80, 100], [0.2, 0.2]]             |                 | corner
            """)
    void badModelsAreNamed(String keys, String settings, String message) {
        assertThat(refusal("PRICE", keys + "; " + MARKET, CALL, settings)).contains(message);
    }

    @Test
    void anInvalidCorrelationPointsToItsRepairWhichThenWorks() {
        String model = "black_scholes; spot=[100, 100, 100]; vol=0.2; rate=0";
        String stressed = "[[1, 0.9, 0.7], [0.9, 1, 0.3], [0.7, 0.3, 1]]";
        String basket = "basket; option=call; strike=0; expiry=1";
        assertThat(refusal("PRICE", model + "; correlation=" + stressed, basket))
                .contains("CORR_REPAIR");
        assertAgrees(
                call(
                        "PRICE",
                        call("SPEC", "correlation", call("CORR_REPAIR", stressed), model + "; correlation=0"),
                        basket),
                100,
                0);
    }
}
