package org.montecell.catalogue.function;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.montecell.Formulas;
import org.montecell.catalogue.block.BlockType;
import org.montecell.catalogue.cell.Field;
import org.montecell.catalogue.cell.Value;
import org.montecell.catalogue.dispatch.Dispatcher;
import org.montecell.catalogue.dispatch.Outcome;
import org.montecell.catalogue.schema.model.Models;
import org.montecell.catalogue.schema.product.Products;

/** Any model with any product, and one key at an extreme, gives finite numbers or a refusal. */
class ExtremeInputsTest {
    /** Running into the time limit is a refusal too, so the verdict does not depend on the machine. */
    private static final Dispatcher HURRIED = new Dispatcher(2, Duration.ofMillis(300));

    private static final List<String> EXTREMES = List.of(
            "0", "-1", "1", "1e-300", "1e-9", "50", "1e9", "1e300", "-1e300", "[]", "[1,2]", "[[0,1],[1,0]]", "x");
    private static final List<String> SETTINGS = List.of(
            "",
            "generator=xoshiro; antithetic=true",
            "control=all",
            "importance=shift",
            "measure=forward",
            "scheme=euler",
            "exercise=boundary",
            "method=tree; steps_per_year=1",
            "method=multilevel; tolerance=1");

    /** A type's example, and then that with each key at each extreme. */
    private static List<String> variants(BlockType<?> type) {
        List<String> variants = new ArrayList<>(List.of(text(type, "", "")));
        type.keys().forEach(key -> EXTREMES.forEach(extreme -> variants.add(text(type, key.name(), extreme))));
        return variants;
    }

    private static String text(BlockType<?> type, String changed, String value) {
        return type.keys().stream()
                .filter(key -> key.name().equals(changed) || !key.example().isEmpty())
                .map((Field<?> key) -> key.name() + "=" + (key.name().equals(changed) ? value : key.example()))
                .collect(Collectors.joining("; ", type.name() + "; ", ""));
    }

    @Provide
    Arbitrary<List<String>> calls() {
        return Combinators.combine(
                        Arbitraries.of(Models.FAMILY.types()).map(ExtremeInputsTest::variants),
                        Arbitraries.of(Products.FAMILY.types()).map(ExtremeInputsTest::variants),
                        Arbitraries.randomValue(random -> random.nextInt(1 << 20)),
                        Arbitraries.of(SETTINGS))
                .as((models, products, pick, settings) -> List.of(
                        models.get(pick % 2 == 0 ? pick / 2 % models.size() : 0),
                        products.get(pick % 2 == 0 ? 0 : pick / 2 % products.size()),
                        "paths=256; " + settings));
    }

    @Property(tries = 1000, seed = "1")
    void givesFiniteNumbersOrARefusal(@ForAll("calls") List<String> arguments) {
        for (String function : List.of("PRICE_REPORT", "GREEKS", "ANALYTIC")) {
            Outcome outcome = HURRIED.call(Formulas.request(
                    function,
                    arguments.subList(0, function.equals("ANALYTIC") ? 2 : 3).toArray()));
            if (outcome instanceof Outcome.Failure failure) {
                assertThat(failure.cause()).as(failure.message()).isEqualTo(Outcome.Cause.REFUSED);
            } else if (outcome instanceof Outcome.Success success) {
                int columns = success.result().columns();
                assertThat(IntStream.range(0, success.result().cells())
                                .mapToObj(i -> success.result().get(i / columns, i % columns)))
                        .noneMatch(
                                value -> value instanceof Value.Numeric numeric && !Double.isFinite(numeric.number()));
            }
        }
    }
}
