package org.montecell.catalogue.function;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.montecell.Formulas.MODEL;
import static org.montecell.Formulas.call;
import static org.montecell.Formulas.number;
import static org.montecell.Formulas.refusal;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** END stands for 0.3 and NOW for 0, each as a sheet's arithmetic can leave it. */
class RoundedTimesTest {
    private static final String FEW = "paths=1024";

    @ParameterizedTest
    @ValueSource(
            strings = {
                "asian; option=call; strike=100; expiry=0.3; fixings=[NOW, 0.1, END]",
                "barrier; option=call; strike=100; expiry=0.3; barrier=120; knock=up_out; monitoring=[NOW, 0.1, END]",
                "lookback; option=put; expiry=0.3; monitoring=[NOW, 0.2, END]",
                "bermudan; option=put; strike=100; expiry=0.3; exercises=[0.1, END]",
                "best_of; option=put; strike=100; expiry=0.3; exercises=END",
                "formula; expiry=0.3; fixings=[0.1, END]; payoff=MAX(AVERAGE(S)-100,0)",
                "formula; expiry=0.3; payoff=MAX(S(END)-S(NOW),0)"
            })
    void aDateWithinRoundingOfTodayOrExpiryIsOnIt(String product) {
        String model = product.startsWith("best_of")
                ? "black_scholes; spot=[100,100]; vol=0.2; rate=0.05; correlation=0"
                : MODEL;
        for (List<String> times :
                List.of(List.of("0.30000000000000004", "-2.8E-17"), List.of("0.29999999999999993", "5.6E-17"))) {
            assertThat(call("PRICE", model, product.replace("END", times.get(0)).replace("NOW", times.get(1)), FEW))
                    .isEqualTo(
                            call("PRICE", model, product.replace("END", "0.3").replace("NOW", "0"), FEW));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            hull_white; rate=[[NOW, 0.03], [END, 0.04]]; speed=0.1; vol=0.01 | cap; strike=0.04; start=NOW; maturity=END; tenor=0.1
            lmm; forward=0.04; tenor=0.1; vol=0.2; beta=0.1                  | swaption; side=payer; strike=0.04; expiry=END; maturity=0.7; tenor=0.1
            vasicek; r0=0.03; speed=0.3; mean=[[END, 0.04], [1, 0.05]]; vol=0.01 | bond_option; option=call; strike=1; expiry=0.3; maturity=0.9; coupon=0.05; tenor=END
            hjm; rate=0.04; vol=0.01                                         | bermudan_swaption; side=payer; strike=0.04; expiry=END; maturity=0.6; tenor=0.1
            black_scholes; spot=100; vol=[[END, 0.2], [1, 0.3]]; rate=0.05   | european; option=call; strike=90; expiry=NOW
            """)
    void curvesAndRateProductsAllowForItToo(String model, String product) {
        double exact = number(call("PRICE", exact(model), exact(product), FEW));
        assertThat(number(call("PRICE", rounded(model), rounded(product), FEW))).isCloseTo(exact, within(1e-9 * exact));
    }

    @Test
    void aCountThatASheetDividedOutIsStillACount() {
        String asian = "asian; option=call; strike=100; expiry=3; average=geometric; fixings=";
        assertThat(call("ANALYTIC", MODEL, asian + 0.3 / 0.1)).isEqualTo(call("ANALYTIC", MODEL, asian + "[1, 2, 3]"));
    }

    @Test
    void aRealDifferenceIsStillRefused() {
        String asian = "asian; option=call; strike=100; expiry=0.3; fixings=";
        assertThat(refusal("PRICE", MODEL, asian + "[0.1, 0.300001]")).contains("must not be after expiry");
        assertThat(refusal("PRICE", MODEL, asian + "[-0.000001, 0.3]")).contains("a time in fixings");
    }

    private static String exact(String block) {
        return block.replace("END", "0.3").replace("NOW", "0");
    }

    private static String rounded(String block) {
        return block.replace("END", "0.30000000000000004").replace("NOW", "-2.8E-17");
    }
}
