package org.montecell.finance.engine.greeks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.montecell.Formulas.CALL;
import static org.montecell.Formulas.HESTON;
import static org.montecell.Formulas.MODEL;
import static org.montecell.Formulas.assertAgrees;
import static org.montecell.Formulas.assertCovers;
import static org.montecell.Formulas.assertSame;
import static org.montecell.Formulas.call;
import static org.montecell.Formulas.number;
import static org.montecell.Formulas.refusal;
import static org.montecell.Formulas.row;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.montecell.catalogue.cell.Grid;
import org.montecell.catalogue.cell.Input;
import org.montecell.catalogue.schema.model.ModelBlock;
import org.montecell.catalogue.schema.product.Products;
import org.montecell.finance.model.Model;
import org.montecell.finance.model.Shift;
import org.montecell.finance.product.ClosedForm;
import org.montecell.math.random.construction.Construction;

class GreeksTest {
    private static final String JAECKEL = "black_scholes; vol=0.3; rate=0; spot=";
    private static final String UP_OUT = "barrier; option=call; strike=100; barrier=150; knock=up_out; ";
    private static final String SCENARIO_A = UP_OUT + "expiry=1; monitoring=12";
    private static final String SCENARIO_B = UP_OUT + "expiry=0.52; monitoring="
            + IntStream.rangeClosed(0, 6).mapToObj(k -> 0.02 + k / 12.0).toList();
    private static final String DIGITAL = "digital; option=call; strike=105; expiry=1";
    private static final String GEOMETRIC = "asian; option=put; strike=100; expiry=1; fixings=4; average=geometric";
    private static final String PAIR =
            "black_scholes; spot=[100, 90]; vol=[0.2, 0.3]; rate=5%; dividend=[0.01, 0.03]; correlation=0.4";

    /** Jäckel's section 11.7, by quadrature. */
    @Test
    void bothUpAndOutScenariosMatchAtDefaultSettings() {
        Map.of(
                        call("GREEKS", JAECKEL + 100, SCENARIO_A),
                        Map.of(
                                "value", 5.870156, "delta", 0.140420, "gamma", -0.006131, "vega", -15.2418, "rho",
                                12.0814),
                        call("GREEKS", JAECKEL + 160, SCENARIO_B),
                        Map.of("value", 0.426512, "delta", -0.125283, "gamma", 0.029960, "vega", 3.0680))
                .forEach((table, truths) -> {
                    truths.forEach((name, truth) -> assertAgrees(row(table, name), truth, 0, 0.03 * Math.abs(truth)));
                    assertThat(number(row(table, "delta"), 0, 1)).isLessThan(0.01 * Math.abs(truths.get("delta")));
                });
    }

    @ParameterizedTest
    @CsvSource({
        "bump, none, bump, 0.6",
        "bump, survival, bump+survival, 0.1",
        "pathwise, survival, pathwise+survival, 0.1",
        "likelihood_ratio, none, likelihood_ratio, 0.2",
        "likelihood_ratio, survival, likelihood_ratio+survival, 0.1"
    })
    void everyBarrierMethodAgreesUnderEveryConstruction(
            String method, String importance, String label, double gammaCeiling) {
        for (Construction construction : Construction.values()) {
            Grid table = call(
                    "GREEKS",
                    JAECKEL + 100,
                    SCENARIO_A,
                    "paths=32768; greeks=" + method + "; importance=" + importance + "; construction=" + construction);
            Map.of("delta", 0.140420, "gamma", -0.006131, "vega", -15.2418, "rho", 12.0814)
                    .forEach((name, truth) -> assertAgrees(
                            row(table, name), truth, 0, (name.equals("gamma") ? gammaCeiling : 0.1) * Math.abs(truth)));
            assertThat(row(table, "delta").get(0, 2).display()).isEqualTo(label);
        }
    }

    @Test
    void knockInsAndRebatesAgreeAcrossMethods() {
        for (String knock : List.of("down_in", "down_out")) {
            String product =
                    "barrier; option=put; strike=100; expiry=1; barrier=85; monitoring=4; rebate=2; knock=" + knock;
            Grid steered = call("GREEKS", MODEL, product);
            Grid ratios = call("GREEKS", MODEL, product, "greeks=likelihood_ratio; importance=none; seed=2");
            IntStream.range(1, steered.rows())
                    .forEach(row -> assertSame(
                            steered.slice(row, row + 1, 1, 3),
                            ratios.slice(row, row + 1, 1, 3),
                            0.15 * Math.abs(number(steered, row, 1))));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            european; option=call; strike=100; expiry=1                              | auto bump pathwise likelihood_ratio adjoint
            digital; option=call; strike=105; expiry=1                               | auto bump likelihood_ratio
            asian; option=put; strike=100; expiry=1; fixings=4; average=geometric    | auto bump pathwise likelihood_ratio adjoint
            barrier; option=call; strike=100; expiry=1; barrier=98; knock=down_out; monitoring=continuous | auto bump likelihood_ratio
            lookback; option=put; expiry=1; monitoring=continuous; past_extreme=115  | auto bump
            """)
    void everyValidMethodMatchesTheDerivativesOfTheFormula(String product, String methods) {
        for (String method : methods.split(" ")) {
            Grid table = call("GREEKS", MODEL + "; dividend=0", product, "greeks=" + method);
            Map.of("delta", "spot", "vega", "vol", "rho", "rate", "dividend_rho", "dividend")
                    .forEach((greek, key) ->
                            assertAgrees(row(table, greek), slope(MODEL + "; dividend=0", product, key), 1e-5));
            assertAgrees(
                    row(table, "gamma"), curvature(MODEL, product), 1e-6, 0.1 * Math.abs(curvature(MODEL, product)));
            if (!product.equals(GEOMETRIC)) {
                double theta = (formula(MODEL, product.replace("expiry=1", "expiry=0.9999"))
                                - formula(MODEL, product.replace("expiry=1", "expiry=1.0001")))
                        / 2e-4;
                assertAgrees(row(table, "theta"), theta, 1e-5, 0.1 * Math.abs(theta));
            }
        }
    }

    @ParameterizedTest
    @CsvSource({
        "delta, pathwise, 0",
        "gamma, bump, 0",
        "delta, likelihood_ratio, 1",
        "gamma, bump, 1",
        "delta, adjoint, 2",
        "gamma, likelihood_ratio, 2"
    })
    void theErrorsCoverAboutRight(String greek, String method, int which) {
        String product = List.of(CALL, DIGITAL, GEOMETRIC).get(which);
        assertCovers(
                seed -> call("GREEK", greek, MODEL, product, "paths=8192; greeks=" + method + "; seed=" + seed),
                greek.equals("delta") ? slope(MODEL, product, "spot") : curvature(MODEL, product));
    }

    @Test
    void theErrorsOnTheBarrierCoverAboutRight() {
        assertCovers(seed -> call("GREEK", "delta", JAECKEL + 100, SCENARIO_A, "paths=4096; seed=" + seed), 0.140420);
        assertCovers(seed -> call("GREEK", "gamma", JAECKEL + 100, SCENARIO_A, "paths=4096; seed=" + seed), -0.006131);
    }

    @Test
    void aMethodThatWouldGiveAConfidentZeroIsRefused() {
        for (String product : List.of(DIGITAL, "formula; payoff=IF(S>100,1,0); expiry=1")) {
            assertThat(refusal("GREEKS", MODEL, product, "greeks=pathwise")).contains("the payoff jumps");
            assertThat(refusal("GREEKS", MODEL, product, "greeks=adjoint")).contains("the payoff jumps");
        }
        assertThat(refusal("GREEKS", JAECKEL + 100, SCENARIO_A, "greeks=pathwise; importance=none"))
                .contains("the payoff jumps");
        assertThat(refusal(
                        "GREEKS", MODEL, "bermudan; option=put; strike=100; expiry=1; exercises=2", "greeks=adjoint"))
                .contains("no early exercise");
        assertThat(refusal("GREEKS", HESTON, CALL, "greeks=likelihood_ratio")).contains("black_scholes");
        assertThat(row(call("GREEKS", MODEL, CALL, "greeks=pathwise"), "gamma")
                        .get(0, 2)
                        .display())
                .isEqualTo("bump");
        assertThat(refusal("GREEK", "detla", MODEL, CALL)).contains("Did you mean delta?");
    }

    /** Gamma is the slope of delta, so on a smooth ladder the trapezoid rule leaves only its own small error. */
    @Test
    void aDeltaLadderAcrossTheBarrierIsSmooth() {
        List<Grid> ladder = IntStream.rangeClosed(144, 156)
                .mapToObj(
                        spot -> call("GREEKS", JAECKEL + spot, SCENARIO_B, "paths=8192; sensitivities=[delta, gamma]"))
                .toList();
        for (int i = 1; i < ladder.size(); i++) {
            double change = number(row(ladder.get(i), "delta")) - number(row(ladder.get(i - 1), "delta"));
            assertThat(change)
                    .isCloseTo(
                            (number(row(ladder.get(i), "gamma")) + number(row(ladder.get(i - 1), "gamma"))) / 2,
                            within(5e-4));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"adjoint", "bump", "pathwise", "likelihood_ratio"})
    void theGreeksOfAnExchangeOptionMatchMargrabe(String method) {
        String exchange = "spread; option=call; strike=0; expiry=1";
        Grid table = call("GREEKS", PAIR, exchange, "greeks=" + method);
        Map.of(
                        "delta_1",
                        "spot_1",
                        "delta_2",
                        "spot_2",
                        "vega_1",
                        "vol_1",
                        "vega_2",
                        "vol_2",
                        "dividend_rho_2",
                        "dividend_2",
                        "correlation_1_2",
                        "correlation")
                .forEach((greek, key) -> assertAgrees(row(table, greek), slope(PAIR, exchange, key), 1e-5));
        assertAgrees(row(table, "rho"), 0, 1e-5, 0.01);
        assertThat(row(table, "correlation_1_2").get(0, 2).display()).isEqualTo(method);
        // The price is homogeneous in the two spots, so S₁·Γ₁₁ + S₂·Γ₁₂ = 0.
        assertAgrees(
                row(table, "gamma_1_2"),
                -100 / 90.0 * number(row(table, "gamma_1")),
                5 * number(row(table, "gamma_1"), 0, 1));
    }

    @Test
    void theAdjointMatchesPathwiseBumpsOnEveryFirstOrderGreek() {
        String model =
                "black_scholes; spot=[100, 90, 110]; vol=[0.2, 0.3, 0.25]; rate=[[0.5, 0.02], [2, 0.04]]; correlation=[[1], [0.5, 1], [-0.2, 0.1, 1]]";
        String product = "formula; expiry=1; fixings=3; payoff=MAX(AVERAGE(EMIN(S1,S2))+SQRT(LAST(S3))-90,0)";
        Grid adjoint = call("GREEKS", model, product, "sensitivities=first_order; antithetic=true; paths=20001");
        Grid pathwise = call(
                "GREEKS", model, product, "sensitivities=first_order; antithetic=true; paths=20001; greeks=pathwise");
        assertThat(adjoint.rows()).isEqualTo(2 + 3 + 3 + 1 + 3 + 1 + 2 + 3);
        assertThat(row(adjoint, "correlation_2_3").get(0, 2).display()).isEqualTo("adjoint");
        IntStream.range(1, adjoint.rows())
                .forEach(row -> assertSame(
                        adjoint.slice(row, row + 1, 1, 3),
                        pathwise.slice(row, row + 1, 1, 3),
                        Math.max(0.2, 0.02 * Math.abs(number(pathwise, row, 1)))));
    }

    @ParameterizedTest
    @ValueSource(strings = {"auto", "likelihood_ratio", "adjoint"})
    void eachPillarHasItsOwnSensitivity(String method) {
        String model = "black_scholes; spot=100; vol=[[0.5, 0.25], [2, 0.2], [3, 0.2]]; rate=[[0.5, 0.02], [2, 0.04]]";
        Grid table = call("GREEKS", model, GEOMETRIC, "greeks=" + method);
        Map.of(
                        "vega_pillar_1",
                        "vol_1",
                        "vega_pillar_2",
                        "vol_2",
                        "vega_pillar_3",
                        "vol_3",
                        "rho_pillar_1",
                        "rate_1",
                        "rho_pillar_2",
                        "rate_2")
                .forEach((greek, key) -> assertAgrees(row(table, greek), slope(model, GEOMETRIC, key), 1e-5));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            heston; v0=0.04; kappa=1.5; theta=0.04; xi=0.5; rho=-0.7                  | spot xi kappa v0 model_rho model_theta
            merton; vol=0.2; jump_rate=1; jump_mean=-0.1; jump_vol=0.15               | spot vol jump_rate jump_mean
            kou; vol=0.16; jump_rate=1; up_probability=0.4; up_decay=10; down_decay=5 | spot up_probability down_decay
            variance_gamma; vol=0.12; nu=0.2; theta=-0.14                             | spot nu model_theta
            nig; alpha=15; beta=-5; delta=0.5                                         | spot alpha model_delta
            cev; vol=2; beta=0.5                                                      | spot vol beta
            displaced; vol=0.1; shift=100                                             | spot shift rate
            bachelier; vol=20                                                         | spot vol rate
            """)
    void anyKeyOfAnyModelHasASensitivity(String keys, String names) {
        String model = keys + "; spot=100; rate=5%";
        for (String product : List.of(CALL, DIGITAL)) {
            Grid table = call("GREEKS", model, product, "sensitivities=[gamma, " + names.replace(' ', ',') + "]");
            // A digital's gamma is near 0 here, beside its usual size of 6e-4.
            assertAgrees(row(table, "gamma"), curvature(model, product), 1e-7, product.equals(CALL) ? 4e-4 : 1.5e-4);
            for (String name : names.split(" ")) {
                double truth = slope(model, product, name);
                // Where a key hardly matters, the effect of one bump must still be known to 0.2% of the price.
                assertAgrees(
                        row(table, name.equals("spot") ? "delta" : name.equals("rate") ? "rho" : name),
                        truth,
                        1e-6 * Math.abs(truth),
                        Math.max(
                                0.03 * Math.abs(truth),
                                2e-3
                                        * formula(model, product)
                                        / key(model, name).step()));
            }
        }
    }

    /** Heston's model written out, against the built-in one's formula. */
    @Test
    void aParameterOfAnSdeHasASensitivity() {
        String heston = "heston; spot=100; rate=5%; v0=0.04; kappa=1.5; theta=0.04; xi=0.3; rho=-0.7";
        assertAgrees(call("GREEK", "xi", call("HELP", "sde"), CALL), slope(heston, CALL, "xi"), 0, 0.05);
    }

    private static double formula(String model, String product) {
        return number(call("ANALYTIC", model, product));
    }

    private static Shift<Model> key(String model, String key) {
        return ModelBlock.read(new Input("model", Grid.of(model))).shift(key).orElseThrow();
    }

    private static double shifted(String model, String product, String key, double amount) {
        return ClosedForm.price(
                key(model, key).by().apply(amount), Products.FAMILY.read(new Input("product", Grid.of(product))));
    }

    private static double slope(String model, String product, String key) {
        return (shifted(model, product, key, 1e-5) - shifted(model, product, key, -1e-5)) / 2e-5;
    }

    private static double curvature(String model, String product) {
        return (shifted(model, product, "spot", 0.02)
                        - 2 * formula(model, product)
                        + shifted(model, product, "spot", -0.02))
                / 4e-4;
    }
}
