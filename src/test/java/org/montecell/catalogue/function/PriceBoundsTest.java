package org.montecell.catalogue.function;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.montecell.Formulas.MODEL;
import static org.montecell.Formulas.call;
import static org.montecell.Formulas.number;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PriceBoundsTest {
    private static final double[] STRIKES = {0, 1e-14, 3, 100, 3000};

    @Test
    void aDistantOneDayCallIsNotNegative() {
        String model = "heston; spot=100; rate=0; v0=0.007; kappa=0.8; theta=0.007; xi=0.1; rho=-0.2";
        String product = "european; option=call; strike=200; expiry=" + 1.0 / 365;
        assertThat(number(call("PRICE", model, product, "paths=1024"))).isBetween(0.0, 1e-100);
        assertThat(number(call("ANALYTIC", model, product))).isBetween(0.0, 1e-11);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "black_scholes; vol=2.5",
                "heston; v0=0.04; kappa=1.5; theta=0.04; xi=0.3; rho=-0.7",
                "merton; vol=0.1; jump_rate=3; jump_mean=-0.1; jump_vol=0.15",
                "kou; vol=0.2; jump_rate=1; up_probability=0.4; up_decay=10; down_decay=5",
                "variance_gamma; vol=0.12; nu=0.2; theta=-0.14",
                "nig; alpha=15; beta=-5; delta=0.5",
                "cev; vol=2; beta=0.5"
            })
    void optionsOnAnAssetStayWithinTheirBounds(String keys) {
        String model = keys + "; spot=100; rate=0.07";
        for (double expiry : new double[] {0.25, 45}) {
            double discount = StrictMath.exp(-0.07 * expiry);
            for (double strike : STRIKES) {
                String terms = "; strike=" + strike + "; expiry=" + expiry;
                double paid = strike * discount;
                assertThat(price(model, "european; option=call" + terms))
                        .as(terms)
                        .isBetween(Math.max(0, 100 - paid), 100.0);
                assertThat(price(model, "european; option=put" + terms))
                        .as(terms)
                        .isBetween(Math.max(0, paid - 100), paid);
                assertThat(price(model, "digital; option=call" + terms))
                        .as(terms)
                        .isBetween(0.0, discount);
                assertThat(price(model, "digital; option=put" + terms))
                        .as(terms)
                        .isBetween(0.0, discount);
            }
        }
    }

    @Test
    void aBarrierIsWorthNoMoreThanItsEuropean() {
        for (double strike : STRIKES) {
            for (String option : List.of("call", "put")) {
                String terms = "; option=" + option + "; expiry=0.5; strike=" + strike;
                for (String barrier : List.of(
                        "up_out; barrier=900",
                        "up_in; barrier=100.0000000001",
                        "down_out; barrier=1",
                        "down_in; barrier=9")) {
                    assertThat(price(MODEL, "barrier; monitoring=continuous; knock=" + barrier + terms))
                            .isBetween(0.0, price(MODEL, "european" + terms));
                }
            }
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"hull_white; rate=0.04; speed=0.03; vol=0.002", "cir; r0=0.03; speed=0.3; mean=0.05; vol=0.02"})
    void aBondOptionIsWorthAtLeastItsForward(String model) {
        double bond = price(model, "bond; maturity=5");
        for (double strike = 0.05; strike < 2; strike += 0.15) {
            double paid = strike * price(model, "bond; maturity=1");
            String terms = "; expiry=1; maturity=5; strike=" + strike;
            double call = price(model, "bond_option; option=call" + terms);
            double put = price(model, "bond_option; option=put" + terms);
            assertThat(call).isBetween(Math.max(0, bond - paid), bond);
            assertThat(put).isBetween(Math.max(0, paid - bond), paid);
            assertThat(call - put).isCloseTo(bond - paid, within(1e-13));
        }
    }

    private static double price(String model, String product) {
        return number(call("ANALYTIC", model, product));
    }
}
