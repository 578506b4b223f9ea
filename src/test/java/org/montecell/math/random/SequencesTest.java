package org.montecell.math.random;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.apache.commons.rng.core.source64.XoShiRo256PlusPlus;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.montecell.Formulas;
import org.montecell.execution.Job;
import org.montecell.math.kernel.VectorOps;
import org.montecell.math.numerics.Moments;
import org.montecell.math.random.construction.Construction;
import org.montecell.math.random.construction.PathConstruction;
import org.montecell.math.random.pseudo.SerialSequence;

class SequencesTest {
    @ParameterizedTest
    @ValueSource(longs = {0, 1, -7, 1L << 52})
    void eachXoshiroPointIsCommonsRngSeededBySplitMix(long seed) {
        double[] table = draw(Generator.XOSHIRO, seed, 0, 700, 5);
        SplitMix64 seeder = new SplitMix64(seed);
        for (int row = 0; row < 700; row++) {
            XoShiRo256PlusPlus peer =
                    new XoShiRo256PlusPlus(seeder.nextLong(), seeder.nextLong(), seeder.nextLong(), seeder.nextLong());
            for (int column = 0; column < 5; column++) {
                assertThat(table[5 * row + column]).isEqualTo(((peer.nextLong() >>> 12) + 0.5) * 0x1p-52);
            }
        }
    }

    @ParameterizedTest
    @CsvFileSource(resources = "scipy-sobol.csv")
    void plainSobolMatchesSciPy(int point, int dimension, double coordinate) {
        assertThat(new UniformTable(Generator.SOBOL, 1, point - 1, false)
                        .draw(1, dimension + 1, Job.singleThreaded())[dimension])
                .isEqualTo(coordinate);
    }

    @Test
    void scrambledSobolHasOnePointInEachStratumOfEveryCoordinate() {
        double[] table = draw(Generator.SOBOL, 1, 0, 1024, 300);
        for (int column = 0; column < 300; column++) {
            int dimension = column;
            assertThat(IntStream.range(0, 1024)
                            .map(row -> (int) (1024 * table[300 * row + dimension]))
                            .distinct()
                            .count())
                    .isEqualTo(1024);
        }
        assertThat(draw(Generator.SOBOL, 2, 0, 8, 3)).doesNotContain(draw(Generator.SOBOL, 1, 0, 8, 3));
    }

    @Test
    void scramblingKeepsTheFirstTwoCoordinatesANet() {
        double[] table = draw(Generator.SOBOL, 5, 0, 256, 2);
        for (int across = 1; across <= 256; across *= 2) {
            int columns = across;
            assertThat(IntStream.range(0, 256)
                            .map(i -> (int) (table[2 * i] * columns)
                                    + columns * (int) (table[2 * i + 1] * (256 / columns)))
                            .distinct()
                            .count())
                    .isEqualTo(256);
        }
    }

    /** Owen (1997): nested scrambling of n points integrates x with variance 1/(12n³). A mere shift would give 1/(12n²). */
    @Test
    void scramblingIsUnbiasedAndHasOwensVariance() {
        int n = 256;
        int seeds = 4000;
        double[] errors = IntStream.range(0, seeds)
                .mapToDouble(seed -> (Arrays.stream(draw(Generator.SOBOL, seed, 0, n, 1))
                                        .average()
                                        .orElseThrow()
                                - 0.5)
                        * Math.sqrt(12.0 * n * n * n))
                .toArray();
        assertThat(Moments.of(errors, seeds).mean()).isCloseTo(0, within(4 / Math.sqrt(seeds)));
        Moments squares = Moments.of(Arrays.stream(errors).map(e -> e * e).toArray(), seeds);
        Formulas.assertAgrees(squares.mean(), squares.standardError(), 1, 0, 0.1);
    }

    /** Not a check of correctness: it holds the promise that a generator and seed keep their stream. */
    @Test
    void theScrambledStreamIsPinned() {
        assertThat(draw(Generator.SOBOL, 1, 0, 2, 2))
                .containsExactly(0.23465049488004297, 0.7149949820013717, 0.6934873050777242, 0.2340905723394826);
    }

    @Property(seed = "1", tries = 60)
    void aTableIsAWindowOnOneSequence(
            @ForAll Generator generator,
            @ForAll @IntRange(max = 1500) int skip,
            @ForAll @IntRange(min = 1, max = 600) int rows) {
        Assume.that(generator != Generator.LATIN_HYPERCUBE);
        int width = generator.sequence(1, 1, 1, 0) instanceof SerialSequence ? 2 : 3;
        double[] whole = draw(generator, 3, 0, skip + rows + 50, width);
        double[] window = draw(generator, 3, skip, rows, 2);
        for (int i = 0; i < window.length; i++) {
            assertThat(window[i])
                    .isEqualTo(whole[width * (skip + i / 2) + i % 2])
                    .isStrictlyBetween(0.0, 1.0);
        }
    }

    @Property(seed = "1", tries = 60)
    void everyConstructionGivesBrownianCovariance(
            @ForAll Construction construction,
            @ForAll @Size(min = 1, max = 20) List<@DoubleRange(min = 0.01, max = 2) Double> gaps) {
        int n = gaps.size();
        double[] times = gaps.stream().mapToDouble(gap -> gap).toArray();
        Arrays.parallelPrefix(times, Double::sum);
        double[][] paths = pathsOfUnitDraws(construction, times);
        for (int s = 0; s < n; s++) {
            for (int t = 0; t < n; t++) {
                assertThat(VectorOps.dot(paths[s], paths[t])).isCloseTo(Math.min(times[s], times[t]), within(1e-12));
            }
        }
    }

    @Test
    void theFirstDrawOfTheBridgeAloneFixesTheEndPoint() {
        double[][] paths = pathsOfUnitDraws(Construction.BRIDGE, new double[] {0.1, 0.5, 2, 3, 4});
        assertThat(paths[4]).containsExactly(new double[] {2, 0, 0, 0, 0}, within(1e-15));
    }

    /** Jäckel's table 10.1: the percentage of the variance of 12 quarterly steps that the first draws explain. */
    @ParameterizedTest
    @CsvSource({
        "INCREMENTAL, 15.4 29.5 42.3 53.9 64.1 73.1 80.8 87.2 92.3 96.2 98.7 100",
        "PCA, 81.3 90.4 93.8 95.6 96.7 97.5 98.1 98.5 99.0 99.3 99.7 100",
        "BRIDGE, 69.4 85.0 89.1 93.2 94.2 95.3 96.4 97.4 98.1 98.7 99.4 100"
    })
    void explainedVarianceMatchesJaeckel(Construction construction, String percentages) {
        double[] explained = variances(pathsOfUnitDraws(
                construction,
                IntStream.rangeClosed(1, 12).mapToDouble(k -> k / 4.0).toArray()));
        Arrays.parallelPrefix(explained, Double::sum);
        VectorOps.divide(explained, 19.5 / 100);
        // The book rounds twice, so 53.846 is printed as 53.9.
        assertThat(explained)
                .containsExactly(
                        Arrays.stream(percentages.split(" "))
                                .mapToDouble(Double::parseDouble)
                                .toArray(),
                        within(0.055));
    }

    @Test
    void principalComponentsAreUncorrelatedAndLargestFirstOnAVeryUnevenGrid() {
        double[] times = {1e-9, 0.01, 0.5, 0.5 + 1e-12, 3, 30};
        double[][] paths = pathsOfUnitDraws(Construction.PCA, times);
        double[] variances = variances(paths);
        for (int k = 1; k < times.length; k++) {
            int rank = k;
            assertThat(variances[k]).isLessThan(variances[k - 1]);
            assertThat(Arrays.stream(paths)
                            .mapToDouble(path -> path[rank] * path[rank - 1])
                            .sum())
                    .isCloseTo(0, within(1e-13));
        }
        assertThat(VectorOps.dot(paths[0], paths[0])).isCloseTo(1e-9, within(1e-23));
    }

    private static double[] variances(double[][] paths) {
        return IntStream.range(0, paths.length)
                .mapToDouble(rank -> Arrays.stream(paths)
                        .mapToDouble(path -> path[rank] * path[rank])
                        .sum())
                .toArray();
    }

    /** Lane k holds the path that draw k makes alone. */
    private static double[][] pathsOfUnitDraws(Construction construction, double[] times) {
        int n = times.length;
        PathConstruction built = construction.on(times);
        double[][] steps = new double[n][n];
        IntStream.range(0, n).forEach(rank -> steps[built.stepOf(rank)][rank] = 1);
        built.transform(steps);
        double[][] paths = new double[n][];
        for (int step = 0; step < n; step++) {
            paths[step] = step == 0 ? new double[n] : paths[step - 1].clone();
            VectorOps.addScaled(paths[step], Math.sqrt(times[step] - (step == 0 ? 0 : times[step - 1])), steps[step]);
        }
        return paths;
    }

    private static double[] draw(Generator generator, long seed, long skip, int rows, int columns) {
        return new UniformTable(generator, seed, skip, true).draw(rows, columns, Job.singleThreaded());
    }
}
