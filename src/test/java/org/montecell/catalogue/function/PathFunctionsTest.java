package org.montecell.catalogue.function;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.montecell.Formulas.call;
import static org.montecell.Formulas.number;
import static org.montecell.Formulas.refusal;
import static org.montecell.catalogue.function.GoodnessOfFit.assertMean;
import static org.montecell.catalogue.function.TestMatrices.column;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.montecell.catalogue.block.BlockType;
import org.montecell.catalogue.cell.Grid;
import org.montecell.catalogue.cell.Words;
import org.montecell.catalogue.schema.model.Models;
import org.montecell.finance.model.Model;
import org.montecell.math.numerics.Normal;
import org.montecell.math.random.Generator;
import org.montecell.math.random.construction.Construction;

class PathFunctionsTest {
    private static final int PATHS = 20_000;
    private static final String UNEVEN = "[0.1, 0.7, 2]";

    /** Each process is followed over three uneven steps, and its law at the end is known in closed form. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            brownian; start=1; drift=-2; vol=3                    | normal; mean=-3; sd=4.242640687119285
            ornstein_uhlenbeck; start=3; speed=0.5; mean=1; vol=2 | normal; mean=1.7357588823428847; sd=1.8597469900643875
            ornstein_uhlenbeck; speed=0                           | normal; sd=1.4142135623730951
            ornstein_uhlenbeck; start=9; speed=5e5                | normal; sd=0.001
            gamma; shape=0.4; scale=3                             | gamma; shape=0.8; scale=3
            stable; alpha=1; scale=2; drift=1                     | cauchy; location=2; scale=4
            stable; alpha=2                                       | normal; sd=2
            poisson; intensity=1.5                                | poisson; mean=3
            poisson; intensity=[[0.5, 10], [0.7, 0], [1, 2]]      | poisson; mean=7.6
            black_scholes; spot=1; vol=0.5; rate=0.125            | lognormal; sigma=0.7071067811865476
            """)
    void theLastValueHasItsLaw(String process, String law) {
        Grid last = call("PATHS", process, UNEVEN, PATHS, "xoshiro").slice(0, PATHS, 2, 3);
        GoodnessOfFit.assertUniform(column(call("DIST_CDF", law, last), 0));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.3, 1, 1.5, 3})
    void aBesselProcessSquaredIsNoncentralChiSquare(double dimension) {
        double[] last = column(call("PATHS", "bessel; start=2; dimension=" + dimension, UNEVEN, 10_000, "xoshiro"), 2);
        Grid scaled = Grid.ofNumbers(1, Arrays.stream(last).map(r -> r * r / 2).toArray());
        GoodnessOfFit.assertUniform(
                column(call("DIST_CDF", "noncentral_chi_square; noncentrality=2; df=" + dimension, scaled), 0));
    }

    @Test
    void inNoDimensionsItIsAbsorbedAndItsSquareIsAMartingale() {
        double[] last = column(call("PATHS", "bessel; start=2; dimension=0", UNEVEN, PATHS, "xoshiro"), 2);
        GoodnessOfFit.assertShare(Arrays.stream(last).filter(r -> r == 0).count(), PATHS, Math.exp(-1));
        assertMean(Arrays.stream(last).map(r -> r * r), 4);
    }

    /** With α = ½ and β = 1 it is the time that a Brownian motion takes to reach the level t. */
    @Test
    void aStableSubordinatorIsAFirstPassageTime() {
        GoodnessOfFit.assertUniform(
                Arrays.stream(column(call("PATHS", "stable; alpha=0.5; beta=1", UNEVEN, PATHS, "xoshiro"), 2))
                        .map(time -> 2 * Normal.cdf(-2 / Math.sqrt(time)))
                        .toArray());
    }

    @ParameterizedTest
    @EnumSource(Construction.class)
    void correlatedMotionsHaveTheirCovarianceUnderEveryConstruction(Construction construction) {
        double[] times = {0.1, 0.7, 2};
        double[][] paths = TestMatrices.rows(call(
                "PATHS",
                "brownian; vol=[1, 2]; correlation=-0.6",
                UNEVEN,
                PATHS,
                "xoshiro; construction=" + Words.of(construction)));
        double[][] yearly = {{1, -1.2}, {-1.2, 4}};
        for (int a : new int[] {0, 1, 2, 3, 4, 5}) {
            for (int b : IntStream.rangeClosed(0, a).toArray()) {
                assertMean(
                        Arrays.stream(paths).mapToDouble(path -> path[a] * path[b]),
                        yearly[a / 3][b / 3] * Math.min(times[a % 3], times[b % 3]));
            }
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"XOSHIRO", "MERSENNE_TWISTER", "SOBOL"})
    void aPathCanBeRebuiltFromItsRowOfRand(Generator generator) {
        String settings = Words.of(generator) + "; seed=5489";
        Grid normals = call("SAMPLE", "normal", 700, 2, settings);
        Grid paths = call("PATHS", "brownian; start=7", "[0, 1, 5]", 700, settings + "; construction=incremental");
        for (int row = 0; row < 700; row++) {
            assertThat(number(paths, row, 0)).isEqualTo(7);
            assertThat(number(paths, row, 2))
                    .isCloseTo(7 + number(normals, row, 0) + 2 * number(normals, row, 1), within(1e-13));
        }
    }

    @Test
    void aModelsOtherVariablesCanBeShown() {
        String heston = "heston; spot=100; rate=0; v0=0.09; kappa=1.5; theta=0.04; xi=0.5; rho=-0.7";
        assertMean(
                Arrays.stream(column(call("PATHS", heston, 1, PATHS, "xoshiro; variable=v"), 0)),
                0.04 + 0.05 * Math.exp(-1.5));
        assertThat(refusal("PATHS", heston, 1, 1, "variable=w")).contains("Did you mean V?");
    }

    @Test
    void everyModelAndProcessHasPaths() {
        for (BlockType<Model> type : Models.WITH_PROCESSES.types()) {
            Grid paths = call("PATHS", Models.WITH_PROCESSES.template(type), "[0, 1]", 8);
            assertThat(Arrays.stream(column(paths, 0)).distinct())
                    .as(type.name())
                    .hasSize(1);
            assertThat(Arrays.stream(column(paths, 1)).distinct())
                    .as(type.name())
                    .hasSizeGreaterThan(type.name().equals("curves") ? 0 : 1);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            brownian                            | [2, 1] | 5   |                 | times must increase
            brownian                            | 46000  | 5   |                 | not a date
            brownian                            | [1, 2] | 3e6 |                 | limit of 5 million cells
            brownian                            | 1      | 5   | control=true    | key "control" is unknown
            brownian                            | 1      | 5   | scheme=euler    | has only exact
            brownian                            | 1      | 5   | variable=V      | no state variables
            brownian; vol=[1, 2]                | 1      | 5   |                 | correlation is missing
            poisson; intensity=[[0, 1], [1, 2]] | 1      | 5   |                 | holds up to its time
            gamma; shape=1                      | 1e-9   | 5   |                 | the step to time 1E-9: shape is 1E-9
            """)
    void badInputIsNamed(String model, String times, String paths, String settings, String message) {
        assertThat(refusal("PATHS", model, times, paths, settings)).contains(message);
    }
}
