package org.montecell.finance.engine.montecarlo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.montecell.Formulas.ASIAN;
import static org.montecell.Formulas.CALL;
import static org.montecell.Formulas.HESTON;
import static org.montecell.Formulas.MODEL;
import static org.montecell.Formulas.assertAgrees;
import static org.montecell.Formulas.assertCovers;
import static org.montecell.Formulas.call;
import static org.montecell.Formulas.number;
import static org.montecell.Formulas.refusal;
import static org.montecell.Formulas.row;
import static org.montecell.Formulas.text;

import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.montecell.Formulas;
import org.montecell.catalogue.cell.Grid;
import org.montecell.catalogue.dispatch.Dispatcher;
import org.montecell.catalogue.dispatch.Outcome;
import org.montecell.catalogue.dispatch.Request;

class VarianceReductionTest {
    private static final String GEOMETRIC = "asian; option=call; strike=105; expiry=1; fixings=4; average=geometric";
    private static final String FAR = "european; option=call; strike=400; expiry=1";

    @ParameterizedTest
    @ValueSource(
            strings = {
                "xoshiro; antithetic=true",
                "xoshiro; control=underlying",
                "xoshiro; control=european",
                "xoshiro; moment_matching=true",
                "xoshiro; stratify=true",
                "latin_hypercube",
                "xoshiro; importance=shift",
                "xoshiro; antithetic=true; control=true; moment_matching=true; stratify=true; importance=true",
                "sobol; antithetic=true; control=true; moment_matching=true; stratify=true; importance=true"
            })
    void eachTechniqueSavesVarianceAndKeepsTheErrorHonest(String technique) {
        assertCovers(
                seed -> call("PRICE", MODEL, GEOMETRIC, technique + "; paths=8192; seed=" + seed),
                number(call("ANALYTIC", MODEL, GEOMETRIC)));
        Grid report = call("PRICE_REPORT", MODEL, GEOMETRIC, technique);
        assertThat(number(row(report, "variance_ratio"))).isGreaterThan(1.3);
        assertThat(text(row(report, "variance_reduction"))).isNotEqualTo("none");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            black_scholes; spot=100; vol=0.2; rate=5%                                      | digital; option=call; strike=107; expiry=1
            merton; spot=100; rate=5%; vol=0.2; jump_rate=1; jump_mean=-0.1; jump_vol=0.15 | european; option=call; strike=100; expiry=1
            nig; spot=100; rate=5%; alpha=15; beta=-5; delta=0.5                           | european; option=call; strike=100; expiry=1
            cev; spot=100; rate=5%; vol=2; beta=0.5                                        | european; option=call; strike=100; expiry=1
            """)
    void theDefaultsKeepTheErrorHonest(String model, String product) {
        assertCovers(
                seed -> call("PRICE", model, product, "paths=16384; seed=" + seed),
                number(call("ANALYTIC", model, product)));
    }

    @Test
    void withNoTechniqueNoVarianceIsSaved() {
        Grid report = call("PRICE_REPORT", MODEL, ASIAN, "xoshiro; control=none");
        assertThat(number(row(report, "variance_ratio"))).isCloseTo(1, within(0.06));
        assertThat(text(row(report, "variance_reduction"))).isEqualTo("none");
    }

    @Test
    void theGeometricControlIsTheDefaultForAnAsian() {
        Grid report = call("PRICE_REPORT", MODEL, ASIAN, "xoshiro");
        assertThat(text(row(report, "variance_reduction"))).isEqualTo("geometric control");
        assertThat(number(row(report, "variance_ratio"))).isGreaterThan(500);
        assertCovers(seed -> call("PRICE", MODEL, ASIAN, "paths=4096; seed=" + seed), 5.83686);
    }

    @Test
    void conditioningHelpsHeston() {
        Grid plain = call("PRICE", HESTON, CALL, "xoshiro; conditional=false");
        Grid conditional = call("PRICE", HESTON, CALL, "xoshiro");
        assertAgrees(conditional, 10.05548297, 0);
        assertThat(number(conditional, 0, 1)).isLessThan(0.7 * number(plain, 0, 1));
    }

    @Test
    void aShiftFindsAPayoffThatPlainPathsMiss() {
        double truth = number(call("BLACK_SCHOLES", "call", 100, 400, 1, 0.05, 0.2));
        assertThat(text(row(call("PRICE_REPORT", MODEL, FAR, "xoshiro"), "warnings")))
                .contains("only 0 of 65,536 paths pay", "importance=shift");
        Grid shifted = call("PRICE", MODEL, FAR, "xoshiro; importance=shift");
        assertAgrees(shifted, truth, 0);
        assertThat(number(shifted, 0, 1)).isLessThan(0.02 * truth);
        assertAgrees(
                call("PRICE", "black_scholes; spot=100; vol=4; rate=5%", CALL, "importance=shift"),
                number(call("BLACK_SCHOLES", "call", 100, 100, 1, 0.05, 4)),
                0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"xoshiro; tolerance=0.01", "sobol; tolerance=1e-5"})
    void aToleranceIsMetAndTheReportSaysWithHowManyPaths(String settings) {
        Grid report = call("PRICE_REPORT", MODEL, CALL, settings);
        double tolerance = Double.parseDouble(settings.split("=")[1]);
        assertThat(number(row(report, "standard_error"))).isBetween(tolerance / 30, tolerance);
        Grid fixed = call("PRICE", MODEL, CALL, settings.split(";")[0] + "; paths=" + text(row(report, "paths")));
        assertThat(number(fixed)).isEqualTo(number(row(report, "value")));
        assertAgrees(fixed, 10.4505835722, 0);
    }

    @Test
    void whatCannotBeHonouredIsRefused() {
        assertThat(refusal("PRICE", MODEL, CALL, "xoshiro; tolerance=1e-9")).contains("10^11");
        assertThat(refusal("PRICE", MODEL, CALL, "control=geometric")).contains("no such control");
        assertThat(refusal("PRICE", MODEL, CALL, "conditional=true")).contains("under heston");
        assertThat(refusal("PRICE", MODEL, CALL, "importance=survival")).contains("needs a barrier");
        assertThat(refusal("PRICE", MODEL, CALL, "moment_matching=true; paths=100"))
                .contains("at least 2048");
    }

    @Test
    void theBitsDoNotDependOnTheThreads() {
        Request request = Formulas.request(
                "PRICE_REPORT",
                HESTON,
                "bermudan; option=put; strike=100; expiry=0.5; exercises=4",
                "paths=10000; antithetic=true; moment_matching=true; control=true; importance=shift; upper_bound=true; upper_bound_paths=16");
        try (Dispatcher one = new Dispatcher(1, Duration.ofMinutes(1));
                Dispatcher seven = new Dispatcher(7, Duration.ofMinutes(1))) {
            assertThat(seven.call(request)).isInstanceOf(Outcome.Success.class).isEqualTo(one.call(request));
        }
    }
}
