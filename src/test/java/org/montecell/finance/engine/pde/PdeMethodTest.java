package org.montecell.finance.engine.pde;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.montecell.Formulas.assertAgrees;
import static org.montecell.Formulas.assertSame;
import static org.montecell.Formulas.call;
import static org.montecell.Formulas.number;
import static org.montecell.Formulas.range;
import static org.montecell.Formulas.refusal;
import static org.montecell.Formulas.row;
import static org.montecell.Formulas.text;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.montecell.catalogue.cell.Grid;

class PdeMethodTest {
    private static final String PDE = "method=pde";
    private static final String MODEL = "black_scholes; spot=100; vol=0.2; rate=0.05";
    private static final String PUT = "american; option=put; strike=100; expiry=1";

    /** The references are QuantLib's, or a separate solver's. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        black_scholes; spot=36; vol=0.2; rate=0.06 | american; option=put; strike=40; expiry=1 | 4.48667
        local_vol; spot=100; rate=0.03; surface=[[0,80,100,120],[0,0.26,0.2,0.18]] | european; option=put; strike=80; expiry=0.25 | 0.083844
        local_vol; spot=100; rate=0.03; surface=[[0,104.98,105,105.02],[0,0.2,0.01,0.2]] | european; option=call; strike=100; expiry=1 | 9.306
        black_scholes; spot=100; rate=0.05; vol=0.2 | formula; expiry=1; payoff=(S-117)^2<0.0001 | 2.6512e-4
        hull_white; rate=4%; speed=0.01; vol=0.012 | bermudan_swaption; side=receiver; strike=0.0408; expiry=10; maturity=40; tenor=1 | 0.17468
        """)
    void isWithinAHundredthOfAPercent(String model, String product, double reference) {
        Grid price = call("PRICE", model, product, PDE);
        assertThat(number(price)).isCloseTo(reference, withinPercentage(0.01));
        assertThat(number(price, 0, 1)).isBetween(1e-12, 2e-5 * reference);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        black_scholes; spot=36; vol=0.2; rate=0.06 | american; option=put; strike=40; expiry=1 | delta | -0.6968 | 5e-5
        black_scholes; spot=36; vol=0.2; rate=0.06 | american; option=put; strike=40; expiry=1 | gamma | 0.0867 | 5e-5
        black_scholes; spot=81.4; vol=0.2; rate=0.05 | american; option=put; strike=100; expiry=1 | gamma | 0.0378 | 5e-5
        black_scholes; spot=81.4; vol=0.2; rate=0.05 | american; option=put; strike=100; expiry=1 | vega | 2.38 | 5e-3
        black_scholes; spot=125.1; rate=0.011; dividend=0.01314; vol=0.3747 | american; option=put; strike=102.98481; expiry=0.694 | rho | -21.584 | 5e-3
        hull_white; rate=4%; speed=0.03; vol=0.01 | bermudan_swaption; side=payer; strike=4%; expiry=1; maturity=10; tenor=1 | vega | 4.673 | 1e-3
        hull_white; rate=4%; speed=0.03; vol=0.01 | bermudan_swaption; side=payer; strike=4%; expiry=1; maturity=10; tenor=1 | theta | -0.00555 | 1e-5
        black_scholes; spot=100.001; vol=0.002; rate=0.1 | american; option=put; strike=100; expiry=10 | gamma | 111.6 | 0.05
        black_scholes; spot=100; vol=0.05; rate=0.1 | american; option=put; strike=100; expiry=100 | vega | 18.1665 | 1e-3
        black_scholes; spot=100; vol=1.559; rate=0.1457; dividend=-0.01679 | barrier; option=call; strike=2.689002; expiry=12.83; barrier=92.9266234; knock=down_out; monitoring=continuous; rebate=3 | delta | 1.38947 | 5e-6
        black_scholes; spot=100; rate=0.05; vol=0.4 | formula; expiry=2; payoff=(S/100)^10 | value | 4412712 | 1
        black_scholes; spot=95.0001; vol=0.2; rate=0.05 | barrier; option=call; strike=100; expiry=1; barrier=95; knock=down_out; monitoring=continuous | gamma | -0.0314 | 5e-5
        """)
    void greeksAgree(String model, String product, String greek, double reference, double rounding) {
        assertAgrees(call("GREEK", greek, model, product, PDE), reference, rounding);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        cev; spot=100; vol=6; beta=0.5; rate=0.03 | european; option=put; strike=20; expiry=5
        cev; spot=100; vol=3000; beta=-1; rate=0.03 | digital; option=put; strike=60; expiry=2
        displaced; spot=100; shift=200; vol=0.3; rate=0.06 | european; option=put; strike=-20; expiry=4
        bachelier; spot=-5; vol=12; rate=0.03; dividend=0.07 | digital; option=call; strike=0; expiry=2
        black_scholes; spot=100; vol=0.003; rate=0.08 | digital; option=call; strike=127; expiry=3
        black_scholes; spot=100; vol=1.2; rate=0.02 | european; option=call; strike=400; expiry=4
        black_scholes; spot=100; vol=0.3; rate=0.05 | barrier; option=put; strike=100; expiry=1; barrier=130; knock=up_in; rebate=2; monitoring=continuous
        black_scholes; spot=100; vol=0.3; rate=0.05 | barrier; option=call; strike=90; expiry=1; barrier=95; knock=down_out; rebate=3; monitoring=continuous
        cir; r0=0; speed=0.2; mean=0.03; vol=0.3 | cap; strike=2%; start=0; maturity=5; tenor=0.5
        vasicek; r0=0.01; speed=0.5; mean=0.05; vol=0.01 | bond_option; option=put; strike=1; expiry=2; maturity=7; coupon=4%; tenor=1
        ho_lee; rate=[[1,0.01],[5,0.04]]; vol=0.01 | swaption; side=receiver; strike=4%; expiry=20; maturity=50; tenor=1
        """)
    void itsErrorCoversTheClosedForm(String model, String product) {
        double truth = number(call("ANALYTIC", model, product));
        assertAgrees(call("PRICE", model, product, PDE), truth, 0, 5e-5 * truth);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        black_scholes; spot=100; vol=30%; rate=0 | barrier; option=call; strike=100; expiry=1; barrier=150; knock=up_out; rebate=1; monitoring=12
        black_scholes; spot=100; vol=0.2; rate=-0.01; dividend=-0.04 | american; option=put; strike=110; expiry=3
        cev; spot=100; vol=2; beta=0.5; rate=0.05 | bermudan; option=put; strike=105; expiry=1; exercises=[0,0.01,0.5,1]
        """)
    void itAgreesWithSimulation(String model, String product) {
        assertSame(call("PRICE", model, product, PDE), call("PRICE", model, product));
    }

    @Property(tries = 20, seed = "1")
    void parityHolds(
            @ForAll @DoubleRange(min = 60, max = 160) double strike,
            @ForAll @DoubleRange(min = 0.05, max = 5) double expiry) {
        String model = "local_vol; spot=100; rate=0.03; dividend=0.01; surface=[[0,70,100,130],[0,0.35,0.2,0.22]]";
        String terms = "; strike=" + strike + "; expiry=" + expiry;
        Grid dear = call("PRICE", model, "european; option=call" + terms, PDE);
        Grid cheap = call("PRICE", model, "european; option=put" + terms, PDE);
        assertThat(number(dear) - number(cheap))
                .isCloseTo(100 * Math.exp(-0.01 * expiry) - strike * Math.exp(-0.03 * expiry), within(5e-4));
    }

    /** The boundary is at 80.875, where gamma jumps from 0 to 2·r·K/(vol·S)². */
    @Test
    void besideTheExerciseBoundaryTheErrorOwnsUp() {
        Grid gamma = call("GREEK", "gamma", "black_scholes; spot=80.88; vol=0.2; rate=0.05", PUT, PDE);
        assertThat(number(gamma)).isCloseTo(0.0382, within(2.1 * number(gamma, 0, 1) + 1e-4));
        Grid deep = call("GREEKS", "black_scholes; spot=70; vol=0.2; rate=0.05", PUT, PDE);
        assertThat(number(row(deep, "value"))).isCloseTo(30, within(1e-10));
        assertThat(number(row(deep, "delta"))).isCloseTo(-1, within(1e-9));
        assertThat(number(row(deep, "vega"))).isCloseTo(0, within(1e-7));
    }

    @Test
    void aToleranceIsMetAndAHugeGridRefused() {
        Grid price = call("PRICE", MODEL, "european; option=call; strike=100; expiry=1", PDE + "; tolerance=2e-7");
        assertAgrees(price, 10.450583572185565, 0, 2e-7);
        assertThat(refusal("PRICE", MODEL, PUT, PDE + "; steps_per_year=1e9")).contains("400 million");
    }

    @Test
    void reportsBooksAndLaddersUseTheGrid() {
        double price = number(call("PRICE", MODEL, PUT, PDE));
        Grid report = call("PRICE_REPORT", MODEL, PUT, PDE);
        assertThat(number(row(report, "value"))).isEqualTo(price);
        assertThat(text(row(report, "warnings"))).isEqualTo("none");
        Grid grids = call("CONVERGENCE", MODEL, PUT, PDE);
        assertThat(number(grids, grids.rows() - 1, 1)).isEqualTo(number(row(report, "finest_grid_value")));
        assertThat(number(call("LADDER", MODEL, PUT, "spot", 100, PDE), 0, 1)).isEqualTo(price);
        Grid book = call(
                "PRICE_BOOK",
                MODEL,
                range("type|option|strike|expiry|fixings", "american|put|100|1|", "asian|put|100|1|4"),
                PDE);
        assertThat(number(book)).isEqualTo(price);
        assertThat(book.get(1, 1).display()).contains("trade 2", "depends on the path");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        merton; spot=100; vol=0.2; rate=0; jump_rate=1; jump_mean=0; jump_vol=0.1 | european; option=put; strike=100; expiry=1 | seed=1 | needs one asset under black_scholes
        hull_white; rate=4%; speed=[0.1,1]; vol=[0.01,0.01]; correlation=0 | bond; maturity=2 | seed=1 | a short rate of one factor
        black_scholes; spot=100; vol=0.2; rate=0 | lookback; option=call; expiry=1; monitoring=continuous | seed=1 | depends on the path
        black_scholes; spot=100; vol=0.2; rate=0 | swaption; side=payer; strike=4%; expiry=1; maturity=3; tenor=1 | seed=1 | the price of a bond
        black_scholes; spot=100; vol=0.2; rate=0 | european; option=put; strike=100; expiry=1 | antithetic=true | no scheme, measure or variance reduction
        black_scholes; spot=100; vol=0.2; rate=0 | european; option=put; strike=100; expiry=1 | greeks=adjoint | takes its Greeks from the grid
        black_scholes; spot=100; vol=200; rate=0 | european; option=call; strike=100; expiry=1 | seed=1 | spreads too far
        """)
    void whatItCannotPriceIsRefusedByName(String model, String product, String settings, String message) {
        assertThat(refusal("GREEKS", model, product, PDE + "; " + settings)).contains(message);
    }
}
