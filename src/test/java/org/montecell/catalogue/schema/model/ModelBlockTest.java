package org.montecell.catalogue.schema.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.montecell.catalogue.block.BlockType;
import org.montecell.catalogue.cell.Field;
import org.montecell.catalogue.cell.Grid;
import org.montecell.catalogue.cell.Input;
import org.montecell.catalogue.cell.NumberText;
import org.montecell.catalogue.schema.product.Products;
import org.montecell.execution.Job;
import org.montecell.finance.engine.Settings;
import org.montecell.finance.model.Model;
import org.montecell.finance.pricing.Pricer;

/** Holds each model's own shifts to what a user gets by changing the same number in its block. */
class ModelBlockTest {
    /** Keys that are not numbers which can move a little. */
    private static final Set<String> STRUCTURAL = Set.of(
            "interpolation", "states", "drift", "diffusion", "assets", "proportional", "modes", "factors", "tenor");

    private static final Pattern MARK = Pattern.compile("<([-\\d.]+)>");
    private static final double AMOUNT = 1.0 / 128;

    static List<BlockType<Model>> types() {
        return Models.FAMILY.types();
    }

    @ParameterizedTest
    @MethodSource("types")
    void everyNumberOfEveryTypesExampleShiftsAsItsBlockDoes(BlockType<Model> type) {
        ModelBlock block = ModelBlock.read(new Input("model", Models.FAMILY.template(type)));
        List<Field<?>> numbers = type.keys().stream()
                .filter(key -> !STRUCTURAL.contains(key.name()) && NumberText.isNumber(key.example()))
                .toList();
        assertThat(numbers).isNotEmpty();
        for (Field<?> key : numbers) {
            Model typed = block.shift("model_" + key.name())
                    .orElseThrow(() -> new AssertionError(key.name()))
                    .by()
                    .apply(AMOUNT);
            Model retyped = block.with(key.name(), NumberText.parse(key.name(), key.example()) + AMOUNT);
            assertThat(value(typed)).as(key.name()).isCloseTo(value(retyped), withinPercentage(1e-9));
        }
    }

    /** The numbers in angle brackets are those that the name means. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            vol_2          | merton; spot=100; rate=0.03; vol=[[0.5,0.3],[2,<0.25>]]; jump_rate=1; jump_mean=0; jump_vol=0.1
            rate_1         | bachelier; spot=100; rate=[[0.5,<0.03>],[2,0.04]]; vol=20
            forwards       | cev; spot=100; rate=0.03; vol=2; beta=0.5; forwards=[[0.5,<101>],[2,<105>]]
            model_spot     | cev; spot=<100>; rate=0.03; vol=2; beta=0.5; forwards=[[0.5,101],[2,105]]
            surface        | local_vol; spot=100; rate=0; surface=[[0,80,120],[0,<0.3>,<0.2>],[2,<0.25>,<0.15>]]
            surface_8      | local_vol; spot=100; rate=0; surface=[[0,80,120],[0,0.3,0.2],[2,<0.25>,0.15]]
            spot_2         | black_scholes; spot=[100,<90>]; vol=0.2; rate=0; correlation=0.5
            vol_1          | black_scholes; spot=[100,90]; vol=<0.2>; rate=0; correlation=0.5
            dividend_2     | black_scholes; spot=[100,90]; vol=0.2; rate=0; dividend=[0,<0.01>]; correlation=0.5
            correlation    | black_scholes; spot=[100,90,80]; vol=0.2; rate=0; correlation=<0.5>
            xi             | sde; states=[S]; initial=100; drift=k*S; diffusion=xi*S; rate=0; parameters=[[k,0.1],[xi,<0.3>]]
            initial        | sde; states=[S]; initial=<100>; drift=0; diffusion=0.2*S; rate=0
            r0_2           | cir; r0=[0.01,<0.02>]; speed=0.3; mean=[0.02,0.03]; vol=0.1
            mean_2         | vasicek; r0=0.03; speed=0.3; mean=[[0.5,0.02],[3,<0.04>]]; vol=0.01
            mean_3         | vasicek; r0=[0.01,0.02]; speed=[0.3,1]; mean=[[0.5,0.02,<0.01>],[3,0.04,0]]; vol=0.01
            correlation    | hull_white; rate=0.03; speed=[0.1,1]; vol=0.01; correlation=<-0.5>
            decay_2        | hjm; rate=0.03; vol=[0.01,0.005]; decay=[0,<0.5>]
            loadings_5     | hjm; rate=0.03; loadings=[[0,0.01,0.002],[2,<0.008>,-0.003]]
            forward_2      | lmm; forward=[[0,0.03],[3,<0.04>]]; tenor=0.5; vol=0.2; beta=0.1
            rate_2         | lmm; rate=[[1,0.03],[3,<0.04>]]; tenor=0.5; vol=0.2; beta=0.1
            abcd_3         | lmm; forward=0.03; tenor=0.5; abcd=[0.1,0.2,<0.6>,0.1]; beta=0.1
            caplet_vols_3  | lmm; forward=0.03; tenor=0.5; caplet_vols=[0.2,0.2,<0.3>,0.2,0.2]; beta=0.1
            correlation    | lmm; forward=0.03; tenor=0.5; vol=0.2; correlation=<0.7>
            """)
    void aListOrTableShiftsAsItsBlockDoes(String name, String marked) {
        ModelBlock block = read(marked, 0);
        double shifted = value(block.shift(name).orElseThrow().by().apply(AMOUNT));
        assertThat(shifted)
                .isCloseTo(value(read(marked, AMOUNT).model()), withinPercentage(1e-9))
                .isNotEqualTo(value(block.model()));
    }

    @Test
    void aTablesTimesAndHeaderHaveNoShift() {
        ModelBlock block = read("local_vol; spot=100; rate=0; surface=[[0,80,120],[0,0.3,0.2],[2,0.25,0.15]]", 0);
        assertThat(Stream.of("surface_2", "surface_7", "surface_10").flatMap(name -> block.shift(name).stream()))
                .isEmpty();
    }

    private static ModelBlock read(String marked, double amount) {
        String text =
                MARK.matcher(marked).replaceAll(mark -> String.valueOf(Double.parseDouble(mark.group(1)) + amount));
        return ModelBlock.read(new Input("model", Grid.of(text)));
    }

    /** A price on a few fixed paths, which every input moves. */
    private static double value(Model model) {
        String product = model.assets() == 0
                ? "swaption; side=payer; strike=0.02; expiry=1; maturity=2.5; tenor=0.5"
                : "basket; option=call; strike=80; expiry=1";
        return Pricer.price(
                        model,
                        Products.FAMILY.read(new Input("product", Grid.of(product))),
                        Settings.DEFAULT.withPaths(256),
                        Job.singleThreaded())
                .price()
                .value();
    }
}
