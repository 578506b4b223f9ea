package org.montecell.finance.product;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.montecell.Formulas.assertAgrees;

import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.montecell.Formulas;
import org.montecell.catalogue.block.BlockType;
import org.montecell.catalogue.cell.Grid;
import org.montecell.catalogue.cell.Input;
import org.montecell.catalogue.schema.model.Models;
import org.montecell.catalogue.schema.product.Products;
import org.montecell.execution.Job;
import org.montecell.finance.engine.sampling.Estimate;
import org.montecell.finance.engine.sampling.ImportanceSampling;
import org.montecell.finance.engine.sampling.Sampler;
import org.montecell.finance.engine.sampling.Sampling;
import org.montecell.finance.engine.sampling.Valuation;
import org.montecell.finance.model.Discretisation;
import org.montecell.math.expression.Expression;

/** The contract between a product's dated cash flows and its price. */
class CashFlowsTest {
    private static final String RATES = "hull_white; rate=4%; speed=0.1; vol=0.01";
    private static final String PAIR = "black_scholes; spot=[100,90]; vol=0.2; rate=5%; correlation=0.3";

    static List<BlockType<Product>> types() {
        return Products.FAMILY.types();
    }

    /** Each flow is deflated from its own payment date here, which a price avoids where it can. */
    @ParameterizedTest
    @MethodSource("types")
    void everyProductsFlowsAreWorthItsPresentValue(BlockType<Product> type) {
        Product product = Products.FAMILY.read(new Input("product", Products.FAMILY.template(type)));
        boolean onRates = type.keys().stream().anyMatch(key -> key.name().equals("maturity"));
        boolean onSeveral = type.keys().stream().anyMatch(key -> key.name().equals("weights"));
        List<Estimate> found = run(onRates ? RATES : onSeveral ? PAIR : Formulas.MODEL, builder -> {
            List<CashFlow> flows = product.cashFlows(builder);
            assertThat(flows).isNotEmpty().allMatch(flow -> flow.fixing() <= flow.payment());
            Expression paid = flows.stream()
                    .map(flow -> builder.paid(flow.amount(), flow.payment()))
                    .reduce(Expression::plus)
                    .orElseThrow();
            return List.of(paid.minus(product.presentValue(builder)), paid);
        });
        double value = found.get(1).value();
        assertThat(value).isPositive();
        assertAgrees(found.get(0).value(), found.get(0).standardError(), 0, 1e-12 * value, 0.005 * value);
    }

    @Test
    void aCapPaysEachPeriodsInterestAtItsEnd() {
        Product cap = product("cap; strike=3%; start=1; maturity=2; tenor=0.5; notionals=[100,50]");
        List<Estimate> amounts = run(
                "ho_lee; rate=4%; vol=0",
                builder -> {
                    List<CashFlow> flows = cap.cashFlows(builder);
                    assertThat(flows).extracting(CashFlow::fixing).containsExactly(1.0, 1.5);
                    assertThat(flows).extracting(CashFlow::payment).containsExactly(1.5, 2.0);
                    return flows.stream().map(CashFlow::amount).toList();
                });
        double excess = Math.expm1(0.04 * 0.5) - 0.03 * 0.5;
        assertThat(amounts.get(0).value()).isCloseTo(100 * excess, within(1e-12));
        assertThat(amounts.get(1).value()).isCloseTo(50 * excess, within(1e-12));
    }

    @Test
    void aFormulaPaysOnTheDatesOfItsPayAndAtExpiry() {
        Product note = product("formula; payoff=PAY(T*10)+100; expiry=2; fixings=[0.5,1]");
        List<Estimate> amounts = run(RATES, builder -> {
            List<CashFlow> flows = note.cashFlows(builder);
            assertThat(flows).extracting(CashFlow::payment).containsExactly(0.5, 1.0, 2.0);
            return flows.stream().map(CashFlow::amount).toList();
        });
        assertThat(amounts.stream().mapToDouble(Estimate::value).toArray())
                .containsExactly(new double[] {5, 10, 100}, within(1e-11));
    }

    private static Product product(String block) {
        return Products.FAMILY.read(new Input("product", Grid.of(block)));
    }

    private static List<Estimate> run(String model, Function<PayoffBuilder, List<Expression>> amounts) {
        Valuation valuation =
                Valuation.of(Models.FAMILY.read(new Input("model", Grid.of(model))), Discretisation.DEFAULT, amounts);
        return new Sampler(valuation, Sampling.DEFAULT, ImportanceSampling.NONE).run(Job.singleThreaded());
    }
}
