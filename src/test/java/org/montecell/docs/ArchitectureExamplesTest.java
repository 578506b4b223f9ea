package org.montecell.docs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.DoubleBinaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.montecell.Formulas;
import org.montecell.catalogue.block.BlockType;
import org.montecell.catalogue.cell.Grid;
import org.montecell.catalogue.cell.Input;
import org.montecell.catalogue.function.CellFunction;
import org.montecell.catalogue.schema.model.Models;
import org.montecell.catalogue.schema.product.Products;
import org.montecell.catalogue.schema.settings.SimulationSettings;
import org.montecell.execution.Job;
import org.montecell.finance.engine.Settings;
import org.montecell.finance.engine.greeks.GreekMethod;
import org.montecell.finance.engine.greeks.GreeksCalculator;
import org.montecell.finance.engine.greeks.Selection;
import org.montecell.finance.engine.greeks.Sensitivity;
import org.montecell.finance.engine.sampling.Estimate;
import org.montecell.finance.model.Model;
import org.montecell.finance.pricing.Pricer;
import org.montecell.finance.product.Product;

/** Compiles the examples of the architecture page, and holds them to closed forms. */
class ArchitectureExamplesTest {
    private static final String IMPORTS = "import java.util.*; import org.montecell.finance.path.Observable;"
            + Stream.of(
                            "catalogue.block",
                            "catalogue.cell",
                            "catalogue.function",
                            "catalogue.schema.key",
                            "finance.market",
                            "finance.model",
                            "finance.model.asset",
                            "finance.path",
                            "finance.product",
                            "math.check",
                            "math.expression",
                            "math.kernel",
                            "math.numerics")
                    .map(name -> "import org.montecell." + name + ".*;")
                    .collect(Collectors.joining());

    private static final NormalDistribution NORMAL = new NormalDistribution();

    @TempDir
    static Path folder;

    private static URLClassLoader examples;

    @BeforeAll
    static void compile() throws IOException {
        String code = Pattern.compile("(?s)```java\n(.*?)```")
                .matcher(Files.readString(Path.of("docs/architecture.md")))
                .results()
                .map(block -> block.group(1))
                .collect(Collectors.joining());
        Path source = Files.writeString(folder.resolve("Examples.java"), IMPORTS + code);
        ByteArrayOutputStream errors = new ByteArrayOutputStream();
        int status = ToolProvider.getSystemJavaCompiler().run(null, null, errors, "-proc:none", source.toString());
        assertThat(status).as(errors.toString(StandardCharsets.UTF_8)).isZero();
        examples =
                new URLClassLoader(new URL[] {folder.toUri().toURL()}, ArchitectureExamplesTest.class.getClassLoader());
    }

    @AfterAll
    static void close() throws IOException {
        examples.close();
    }

    /** The last price is lognormal about its forward, so Black's formula holds however many steps lead there. */
    @Test
    void theModelPricesACallAsBlackDoes() throws ReflectiveOperationException {
        Model model = read("Reverting", "spot=100; rate=5%; vol=30%; speed=1.5");
        double deviation = 0.3 * Math.sqrt((1 - Math.exp(-3 * 2)) / 3);
        Product call = Products.FAMILY.read(input("european; option=call; strike=100; expiry=2"));
        assertPrices(model, call, "steps_per_year=4", blackScholesAtTheMoney(2, deviation));
    }

    /** Against differences of Black's formula. */
    @Test
    void theModelHasGreeksAndOneForItsOwnKey() throws ReflectiveOperationException {
        Model model = read("Reverting", "spot=100; rate=5%; vol=30%; speed=1.5");
        Selection selection = new Selection(
                List.of("delta", "vega", "speed"),
                name -> model.parameter(name).flatMap(parameter -> parameter.shift(OptionalInt.empty())));
        List<Sensitivity> greeks = GreeksCalculator.of(
                model,
                Products.FAMILY.read(input("european; option=call; strike=100; expiry=2")),
                Settings.DEFAULT,
                GreekMethod.AUTO,
                selection,
                Job.singleThreaded());
        DoubleBinaryOperator deviation = (vol, speed) -> vol * Math.sqrt((1 - Math.exp(-4 * speed)) / (2 * speed));
        DoubleBinaryOperator price = (vol, speed) -> blackScholesAtTheMoney(2, deviation.applyAsDouble(vol, speed));
        double spread = deviation.applyAsDouble(0.3, 1.5);
        double[] truths = {
            NORMAL.cumulativeProbability(0.1 / spread + spread / 2),
            (price.applyAsDouble(0.3001, 1.5) - price.applyAsDouble(0.2999, 1.5)) / 2e-4,
            (price.applyAsDouble(0.3, 1.5001) - price.applyAsDouble(0.3, 1.4999)) / 2e-4
        };
        for (int i = 0; i < truths.length; i++) {
            Formulas.assertAgrees(
                    greeks.get(i + 1).estimate().value(),
                    greeks.get(i + 1).estimate().standardError(),
                    truths[i],
                    1e-6,
                    0.005 * Math.abs(truths[i]));
        }
    }

    /** Rubinstein (1991): the spot times a call on 1, over the time from the start to the expiry. */
    @Test
    void theProductHasRubinsteinsPrice() throws ReflectiveOperationException {
        Product product = read("ForwardStart", "option=call; start=0.5; expiry=2");
        assertPrices(
                Models.FAMILY.read(input(Formulas.MODEL)),
                product,
                "seed=1",
                blackScholesAtTheMoney(1.5, 0.2 * Math.sqrt(1.5)));
    }

    @Test
    void theFunctionsExampleCompounds() throws ReflectiveOperationException {
        CellFunction forward = (CellFunction) constant("Forwards", "FORWARD");
        assertThat(Formulas.number(forward.call(forward.example(), Job.singleThreaded(), List::of)))
                .isCloseTo(100 * Math.exp(0.1), within(1e-12));
    }

    private static void assertPrices(Model model, Product product, String settings, double truth) {
        Estimate price = Pricer.price(
                        model, product, SimulationSettings.TYPE.read(input(settings)), Job.singleThreaded())
                .price();
        assertThat(price.standardError()).isLessThan(0.01);
        assertThat(price.value()).isCloseTo(truth, within(4 * price.standardError()));
    }

    private static double blackScholesAtTheMoney(double years, double deviation) {
        double d1 = 0.05 * years / deviation + deviation / 2;
        return 100 * NORMAL.cumulativeProbability(d1)
                - 100 * Math.exp(-0.05 * years) * NORMAL.cumulativeProbability(d1 - deviation);
    }

    @SuppressWarnings("unchecked")
    private static <T> T read(String type, String block) throws ReflectiveOperationException {
        return ((BlockType<T>) constant(type, "TYPE")).read(input(block));
    }

    private static Object constant(String type, String name) throws ReflectiveOperationException {
        var field = examples.loadClass(type).getDeclaredField(name);
        field.setAccessible(true);
        return field.get(null);
    }

    private static Input input(String text) {
        return new Input("block", Grid.of(text));
    }
}
