package org.montecell.catalogue.function;

import static org.assertj.core.api.Assertions.assertThat;
import static org.montecell.Formulas.call;
import static org.montecell.Formulas.range;
import static org.montecell.Formulas.row;
import static org.montecell.Formulas.text;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.montecell.Formulas;
import org.montecell.catalogue.block.BlockFamily;
import org.montecell.catalogue.block.ParsedBlock;
import org.montecell.catalogue.cell.Grid;
import org.montecell.catalogue.cell.Input;
import org.montecell.catalogue.schema.model.Models;
import org.montecell.catalogue.schema.product.Products;

/** Each case gives a model and a product, as changes to the keys of their types' examples. */
class SlipsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            black_scholes; rate=4.5                         | european                  | model: rate is 4.5, which means 450%, and looks like a percentage: write 4.5% or 0.045
            heston; rate=-0.5                               | european                  | model: rate is -0.5
            black_scholes; rate=[[1, 0.8], [2, 0.9]]        | european                  | rate has 0.8, which means 80%
            black_scholes; rate=[[1, 0.96], [5, 0.81]]      | european                  | rate has 0.81 at time 5, and looks like discount factors
            hull_white; rate=[[1, 1.004], [5, 1.01]]        | bond                      | looks like discount factors
            black_scholes; rate=[[30, 0.04], [365, 0.04]]   | european                  | rate has a time of 365 years, which looks like days
            sde; rate=[[45300, 0.04], [45700, 0.04]]        | european                  | looks like a date
            black_scholes; vol=20                           | european                  | vol is 20, which means 2000%
            black_scholes; vol=0.002                        | european                  | divided by 100 twice
            black_scholes; spot=[9,9]; vol=[0.2,25]; correlation=0 | basket             | vol has 25
            merton; vol=[[1, 20], [2, 21]]                  | european                  | vol has 20
            black_scholes; dividend=[[0.25,1.5],[0.75,1.5]] | european                  | dividend has 1.5, which is a yield of 150% a year, and looks like a cash amount
            kou; dividend=[[0.25,0.24],[0.5,0.24]]          | european                  | looks like a cash amount
            heston; dividend=2                              | european                  | dividend is 2
            heston; forwards=[[1, 2.5], [2, 5]]             | european                  | looks like forward points
            heston; v0=4                                    | european                  | v0 is 4
            heston; xi=50                                   | european                  | xi is 50
            merton; jump_mean=-10                           | european                  | jump_mean is -10
            kou; down_decay=0.2                             | european                  | looks like the mean jump
            bachelier; vol=0.2                              | european                  | vol is 0.2, which looks like a lognormal volatility
            bachelier; spot=0.04; vol=0.2                   | european; strike=0.04     | looks like a lognormal volatility
            cev; vol=0.2                                    | european                  | a volatility of 2%
            local_vol; surface=[[0,80,120],[1,26,18]]       | european                  | surface has 26
            local_vol; surface=[[0,0.8,1.2],[1,0.26,0.18]]  | european                  | look like moneyness
            hull_white; vol=0.1148                          | swaption                  | vol is 0.1148, which looks like a lognormal volatility
            ho_lee; vol=85                                  | cap                       | write 85bp or 0.0085
            hjm; vol=0.2                                    | cap                       | looks like a lognormal volatility
            hjm; proportional=yes                           | cap                       | looks like a normal volatility
            lmm; vol=0.009                                  | cap                       | looks like a normal volatility
            lmm; forward=[4, 4.1, 4.2]                      | cap                       | forward has 4
            lmm; shift=1                                    | cap                       | shift is 1
            vasicek; r0=3                                   | bond                      | r0 is 3
            cir; mean=[[1, 4], [2, 5]]                      | bond                      | mean has 4
            hull_white; speed=3                             | bond                      | speed is 3
            hull_white                                      | swaption; strike=4        | product: strike is 4, which means 400%
            hull_white                                      | bond; coupon=5            | coupon is 5
            hull_white                                      | bond; tenor=2             | payments a year
            hull_white                                      | bond; maturity=360        | maturity is 360
            hull_white                                      | bond_option; strike=95    | face value of 100
            black_scholes                                   | european; expiry=90       | expiry is 90, which is in years, but looks like days or months: 90 days is 0.2466
            black_scholes; spot=4500                        | european                  | looks like a percentage of it
            black_scholes                                   | barrier; barrier=1.2      | barrier is 1.2
            black_scholes; spot=[90,110]; correlation=0     | basket; weights=[60,40]   | weights add up to 100
            """)
    void aLikelySlipIsNamed(String model, String product, String warning) {
        assertThat(warnings(model, product))
                .singleElement()
                .asString()
                .contains(warning)
                .doesNotContain(";");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            black_scholes; spot=32; rate=45%; dividend=5%; vol=25%          | european; strike=45
            black_scholes; spot=4.5; rate=0; dividend=0.42                  | digital; strike=3
            black_scholes; rate=[[0.1, 0.48], [1, 0.4], [10, 0.25]]         | european
            black_scholes; spot=0.95; rate=-0.0075; vol=0.06                | european; strike=1
            black_scholes; spot=7.8; vol=0.008                              | european; strike=7.85
            black_scholes; spot=60000; vol=1.2                              | european; strike=150000
            black_scholes; spot=14; vol=1.8                                 | european; strike=80
            black_scholes; dividend=[[0.02, 0.75], [1, 0.03]]               | european; strike=0.01
            black_scholes; vol=0                                            | asian; strike=floating; expiry=20
            black_scholes; spot=[4500,38000]; correlation=0.5               | worst_of; strike=1; weights=[0.0002,0.00003]
            black_scholes; spot=[90,110]; correlation=0                     | basket; strike=9800; weights=[60,40]
            heston; v0=0.9; theta=0.6; xi=3.5; forwards=[[1, 140], [5, 480]] | european
            bachelier; spot=96.2; vol=0.7                                   | european; strike=96
            bachelier; spot=0.04; vol=0.011                                 | european; strike=0.04
            bachelier; spot=0.05; vol=4                                     | european; strike=1
            cev; spot=0.04; vol=0.05                                        | european; strike=0.04
            displaced; shift=10000; vol=0.002                               | european
            hull_white; speed=[4, 0.05]; vol=[0.03, 0.012]                  | swaption; expiry=30; maturity=80; strike=-0.005
            hull_white; rate=[[1, 0.03], [150, 0.035]]                      | bond; maturity=100; coupon=0.12
            hjm; vol=0.25; proportional=true                                | floor
            lmm; forward=-0.003; shift=0.03; vol=0.12                       | cap; strike=0
            lmm; shift=1; vol=0.005                                         | cap
            """)
    void anOrdinaryInputHasNoWarning(String model, String product) {
        assertThat(warnings(model, product)).isEmpty();
    }

    @Test
    void noTypesExampleHasAWarning() {
        Models.FAMILY
                .types()
                .forEach(type -> assertThat(warnings(type.name(), "european")).isEmpty());
        Products.FAMILY
                .types()
                .forEach(type ->
                        assertThat(warnings("black_scholes", type.name())).isEmpty());
    }

    @ParameterizedTest
    @ValueSource(strings = {"paths=1024", "method=tree"})
    void theReportStillPricesAndWarnsUnderAnyMethod(String settings) {
        Grid model = range("type|lmm", "forward|0.04", "tenor|1", "vol|0.01", "beta|0.1");
        String product = "swaption; side=payer; strike=4%; expiry=1; maturity=3; tenor=1";
        Grid report = call("PRICE_REPORT", model, product, settings);
        assertThat(text(row(report, "warnings"))).startsWith("model: vol is 0.01, which looks like a normal");
        assertThat(Formulas.number(row(report, "value")))
                .isPositive()
                .isEqualTo(Formulas.number(call("PRICE", model, product, settings)));
    }

    private static List<String> warnings(String modelChanges, String productChanges) {
        Input model = example(Models.FAMILY, modelChanges);
        return Stream.concat(
                        Models.FAMILY.warnings(model, model).stream(),
                        Products.FAMILY.warnings(example(Products.FAMILY, productChanges), model).stream())
                .toList();
    }

    private static Input example(BlockFamily<?> family, String changes) {
        ParsedBlock changed = ParsedBlock.parse(Grid.of(changes), "type");
        ParsedBlock block = ParsedBlock.parse(family.template(family.typeOf(changed)), "type")
                .overriddenBy(changed);
        Input input = new Input(family.noun(), Grid.of(block.toText()));
        assertThat(family.read(input)).isNotNull();
        return input;
    }
}
