package org.montecell.catalogue.function;

import static org.assertj.core.api.Assertions.assertThat;
import static org.montecell.Formulas.CALL;
import static org.montecell.Formulas.MODEL;
import static org.montecell.Formulas.call;
import static org.montecell.Formulas.refusal;
import static org.montecell.Formulas.text;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.montecell.Garbler;
import org.montecell.catalogue.cell.Grid;
import org.montecell.catalogue.cell.Value;
import org.montecell.catalogue.dispatch.Dispatcher;
import org.montecell.catalogue.dispatch.Outcome;
import org.montecell.catalogue.dispatch.Request;

/** Whatever any function is given, it has a finite result or a refusal in its own name. */
class GarbledInputsTest {
    /** Running into the time limit is a refusal too, so the verdict does not depend on the machine. */
    private static final Dispatcher HURRIED = new Dispatcher(2, Duration.ofMillis(30));

    @Property(tries = 40, seed = "1", edgeCases = EdgeCasesMode.NONE, shrinking = ShrinkingMode.OFF)
    void everyFunctionGivesFiniteCellsOrANamedRefusal(@ForAll long seed) throws Exception {
        Garbler garbler = new Garbler(seed);
        for (CellFunction function : Catalogue.functions()) {
            List<Grid> arguments = garbler.arguments(function);
            Outcome outcome =
                    HURRIED.submit(Request.of(function.name(), arguments)).get(2, TimeUnit.MINUTES);
            if (outcome instanceof Outcome.Failure failure) {
                assertThat(failure.cause()).as("%s gave %s", arguments, failure).isEqualTo(Outcome.Cause.REFUSED);
                assertThat(failure.message())
                        .startsWith(function.typedName() + ": ")
                        .doesNotContain("Exception")
                        .hasSizeLessThan(1000);
            } else if (outcome instanceof Outcome.Success success) {
                Grid result = success.result();
                assertThat(result.cells())
                        .as("%s%s", function.name(), arguments)
                        .isPositive();
                assertThat(IntStream.range(0, result.cells())
                                .mapToObj(i -> result.get(i / result.columns(), i % result.columns()))
                                .noneMatch(value ->
                                        value instanceof Value.Numeric numeric && !Double.isFinite(numeric.number())))
                        .isTrue();
            }
        }
    }

    @Example
    void anEmptyListIsNoRequiredValue() {
        assertThat(refusal("DIST_CDF", "normal", "[]")).isEqualTo("MC.DIST_CDF: x is an empty list, but is required");
        assertThat(refusal("LADDER", MODEL, CALL, "spot", "[[], []]")).contains("values is an empty list");
    }

    @Example
    void aTauThatUnderflowsIsIndependence() {
        for (String family : List.of("frank", "ali_mikhail_haq")) {
            assertThat(call("COPULA", family + "; tau=5e-324", 3)).isEqualTo(call("RAND", 3, 2));
        }
    }

    @Example
    void aModelThatOverflowsIsRefused() {
        assertThat(refusal(
                        "PRICE",
                        "cir; r0=5e306; speed=5e307; mean=9e306; vol=2e307",
                        "cap; strike=4%; start=1; maturity=2; tenor=0.5"))
                .contains("too large");
    }

    @Example
    void aProcessInPlaceOfAModelPointsToPaths() {
        String advice = "model: type \"brownian\" is a process, which has paths but no prices. Use it with MC.PATHS";
        assertThat(refusal("PRICE", "brownian", CALL)).isEqualTo("MC.PRICE: " + advice);
        assertThat(refusal("GREEKS", "brownian; vol=2", CALL)).endsWith(advice);
        assertThat(text(call("CHECK", "brownian"))).isEqualTo(advice);
    }
}
