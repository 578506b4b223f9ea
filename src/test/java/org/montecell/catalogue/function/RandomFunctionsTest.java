package org.montecell.catalogue.function;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.montecell.Formulas.call;
import static org.montecell.Formulas.number;
import static org.montecell.Formulas.range;
import static org.montecell.Formulas.refusal;
import static org.montecell.catalogue.function.TestMatrices.assertClose;
import static org.montecell.catalogue.function.TestMatrices.column;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.montecell.Formulas;
import org.montecell.catalogue.cell.Grid;
import org.montecell.catalogue.cell.Words;
import org.montecell.math.numerics.Moments;
import org.montecell.math.random.Generator;

class RandomFunctionsTest {
    @Test
    void plainSobolStartsAfterTheOrigin() {
        Grid expected = range("0.5|0.5", "0.75|0.25", "0.25|0.75");
        assertThat(call("RAND", 3, 2, "generator=sobol; scramble=false")).isEqualTo(expected);
        assertThat(call("RAND", 3, 2, range("generator|Sobol", "scramble|0"))).isEqualTo(expected);
    }

    @Test
    void theDefaultsAreOneColumnOfXoshiroWithSeedOne() {
        assertThat(call("RAND", 5))
                .isEqualTo(call("RAND", 5, 1, "generator=xoshiro; seed=1"))
                .isNotEqualTo(call("RAND", 5, null, "seed=0"));
    }

    @Test
    void sizesAndLimitsAreChecked() {
        assertThat(refusal("RAND", 0)).contains("rows is 0, but must be at least 1");
        assertThat(refusal("RAND", 2.5)).contains("whole number");
        assertThat(refusal("RAND", 5_000_001)).contains("limit of 5 million cells");
        assertThat(refusal("RAND", 4e15, 4e15)).contains("limit of 5 million cells");
        assertThat(refusal("RAND", 1, 21_202, "sobol")).contains("21,201");
        assertThat(refusal("RAND", 2, 1, "sobol; skip=4294967295"))
                .contains("points", "limit for Sobol numbers is 4,294,967,296");
        assertThat(refusal("RAND", 1, 1, "scramble=false")).contains("only a low-discrepancy generator");
        assertThat(refusal("RAND", 1, 1, "latin_hypercube; skip=1")).contains("skip is 1");
        assertThat(refusal("RAND", 1, 2, "park_miller; skip=2e9")).contains("2,147,483,646 numbers");
    }

    @Test
    void publishedFirstValuesAreReproduced() {
        assertThat(Math.floor(number(call("RAND", 1, 1, "Mersenne Twister; seed=5489")) * 0x1p32))
                .isEqualTo(3499211612.0);
        // Jäckel, section 8.2.
        assertClose(
                call("RAND", 1, 4, "halton; scramble=false; skip=36"), range("0.640625|0.382716|0.488|0.387755"), 5e-7);
    }

    /** The Asian's value is from scrambled Sobol points with a control variate, in SciPy. */
    @ParameterizedTest
    @EnumSource(Generator.class)
    void everyGeneratorGivesTheSamePrice(Generator generator) {
        String settings = "paths=16384; generator=" + Words.of(generator);
        Formulas.assertAgrees(call("PRICE", Formulas.MODEL, Formulas.ASIAN, settings), 5.83686, 1e-5);
        Formulas.assertAgrees(
                call("PRICE", Formulas.MODEL, Formulas.ASIAN, settings + "; construction=pca"), 5.83686, 1e-5);
    }

    @Test
    void correlatedNormalsAreTheRootTimesThePlainOnes() {
        Grid plain = call("SAMPLE", "normal", 50, 2, "philox");
        Grid correlated = call("RAND_CORRELATED", range("|A|B", "A|1|", "B|0.6|1"), 50, "philox");
        for (int row = 0; row < 50; row++) {
            assertThat(number(correlated, row, 0)).isEqualTo(number(plain, row, 0));
            assertThat(number(correlated, row, 1))
                    .isCloseTo(0.6 * number(plain, row, 0) + 0.8 * number(plain, row, 1), within(1e-15));
        }
        assertThat(call("RAND_CORRELATED", "60%", 50, "philox")).isEqualTo(correlated);
    }

    @Test
    void aSingularMatrixGivesEqualColumnsAndAnInvalidOneWorksOnceRepaired() {
        Grid draws = call("RAND_CORRELATED", range("1|1|0", "1|1|0", "0|0|1"), 20);
        assertThat(column(draws, 0)).isEqualTo(column(draws, 1)).isNotEqualTo(column(draws, 2));
        assertThat(refusal("RAND_CORRELATED", RepairFunctions.STRESSED, 5)).contains("MC.CORR_REPAIR");
        Grid repaired = call("CORR_REPAIR", RepairFunctions.STRESSED);
        // A sample correlation has a standard error of at most 1/√n.
        assertClose(call("CORR_ESTIMATE", call("RAND_CORRELATED", repaired, 160_000)), repaired, 4 / 400.0);
    }

    @Test
    void discrepancyMatchesSciPyAndTheClosedFormForMidpoints() {
        assertThat(number(call("DISCREPANCY", call("RAND", 200, 5, "halton; scramble=false"))))
                .isCloseTo(0.006668949953401068, within(1e-14));
        assertThat(number(call("DISCREPANCY", call("RAND", 5000, 1, "latin_hypercube; scramble=false"))))
                .isCloseTo(1 / (5000 * Math.sqrt(12)), within(1e-11));
        assertThat(refusal("DISCREPANCY", range("0.5|1.5"))).contains("point 1", "1.5");
        assertThat(refusal("DISCREPANCY", call("RAND", 400_000))).contains("limit");
    }

    /** Jäckel (8.8). */
    @Test
    void randomPointsHaveTheExpectedDiscrepancy() {
        double[] squares = IntStream.range(0, 400)
                .mapToDouble(seed -> Math.pow(number(call("DISCREPANCY", call("RAND", 50, 3, "seed=" + seed))), 2))
                .toArray();
        Moments moments = Moments.of(squares, squares.length);
        Formulas.assertAgrees(moments.mean(), moments.standardError(), (1.0 / 8 - 1.0 / 27) / 50, 0, 1e-4);
    }
}
