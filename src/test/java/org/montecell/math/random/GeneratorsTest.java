package org.montecell.math.random;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.montecell.Formulas;
import org.montecell.execution.Job;
import org.montecell.math.numerics.Moments;
import org.montecell.math.random.points.PointSequence;
import org.montecell.math.random.points.PointStream;

class GeneratorsTest {
    @ParameterizedTest
    @CsvFileSource(resources = "known-answers.csv")
    void streamsMatchOtherLibraries(Generator generator, long seed, long row, int column, double uniform) {
        double[] point = new UniformTable(generator, seed, row, !generator.isLowDiscrepancy())
                .draw(1, column + 1, Job.singleThreaded());
        // SciPy sums a Halton point's digits in floating point.
        assertThat(point[column]).isCloseTo(uniform, within(generator == Generator.HALTON ? 2e-16 : 0));
    }

    /** Not a check of correctness: it holds the promise that a generator and seed keep their stream. */
    @ParameterizedTest
    @CsvFileSource(resources = "pinned-streams.csv")
    void everyStreamIsPinned(Generator generator, long seed, int hash) {
        assertThat(Arrays.hashCode(draw(generator, seed, 100, 40))).isEqualTo(hash);
    }

    @Property(seed = "1", tries = 100)
    void blocksInAnyOrderAreTheRowsOfTheTable(
            @ForAll Generator generator, @ForAll @IntRange(max = 6) int doublings, @ForAll long seed) {
        int lanes = 1 << doublings;
        double[] table = draw(generator, seed, 512, 3);
        PointSequence sequence = generator.sequence(3, 512, seed, 0);
        List<PointStream> streams = List.of(sequence.open(lanes), sequence.open(lanes));
        SplittableRandom choices = new SplittableRandom(seed);
        double[] uniforms = new double[lanes];
        for (int turn = 0, block = 0; turn < 12; turn++) {
            block = (choices.nextBoolean() ? block + 1 : choices.nextInt(512)) % (512 / lanes);
            int first = block * lanes;
            PointStream stream = streams.get(choices.nextInt(2));
            stream.startBundle(block);
            for (int column : new int[] {0, 1, 2}) {
                stream.nextCoordinate(uniforms);
                assertThat(uniforms)
                        .isEqualTo(IntStream.range(first, first + lanes)
                                .mapToDouble(row -> table[3 * row + column])
                                .toArray());
            }
        }
    }

    @ParameterizedTest
    @CsvSource({
        "SOBOL_JAECKEL, 1024, 2000",
        "NIEDERREITER, 1024, 1",
        "HALTON, 729, 1",
        "HALTON, 625, 2",
        "LATIN_HYPERCUBE, 1, 0",
        "LATIN_HYPERCUBE, 65, 7",
        "LATIN_HYPERCUBE, 5000, 2"
    })
    void scramblingLeavesOnePointInEachStratum(Generator generator, int points, int column) {
        double[] table = draw(generator, 9, points, column + 1);
        assertThat(IntStream.range(0, points)
                        .map(row -> (int) (points * table[(column + 1) * row + column]))
                        .distinct()
                        .count())
                .isEqualTo(points);
    }

    /** What makes the estimate from one scramble unbiased: over scrambles, each point is uniform on the square. */
    @ParameterizedTest
    @EnumSource(names = {"SOBOL_JAECKEL", "NIEDERREITER", "HALTON", "LATIN_HYPERCUBE"})
    void aScrambledPointIsUniform(Generator generator) {
        long[] counts = new long[100];
        double[] x = new double[4];
        double[] y = new double[4];
        for (int scramble = 0; scramble < 10_000; scramble++) {
            PointStream stream = generator.sequence(2, 5, 1, scramble).open(4);
            stream.startBundle(0);
            stream.nextCoordinate(x);
            stream.nextCoordinate(y);
            counts[10 * (int) (10 * x[3]) + (int) (10 * y[3])]++;
        }
        double chiSquare = Arrays.stream(counts)
                .mapToDouble(count -> (count - 100.0) * (count - 100.0) / 100)
                .sum();
        assertThat(chiSquare).isCloseTo(99, within(4 * Math.sqrt(2 * 99)));
    }

    /** Between independent permutations of n things, the squared rank correlation averages 1/(n - 1). */
    @ParameterizedTest
    @ValueSource(ints = {3, 10, 1000})
    void theColumnsOfALatinHypercubeAreIndependent(int n) {
        double[] squares = IntStream.range(0, 1500)
                .mapToObj(seed ->
                        new UniformTable(Generator.LATIN_HYPERCUBE, seed, 0, false).draw(n, 2, Job.singleThreaded()))
                .mapToDouble(table -> IntStream.range(0, n)
                        .mapToDouble(i -> (table[2 * i] - 0.5) * (table[2 * i + 1] - 0.5))
                        .sum())
                .map(sum -> Math.pow(12.0 * n * sum / (n * n - 1.0), 2))
                .toArray();
        Moments moments = Moments.of(squares, squares.length);
        Formulas.assertAgrees(moments.mean(), moments.standardError(), 1.0 / (n - 1), 0, 0.1 / (n - 1));
    }

    @ParameterizedTest
    @EnumSource(Generator.class)
    void everySeedGivesItsOwnNumbersInsideTheInterval(Generator generator) {
        long[] seeds = {0, 1, -1, Integer.MAX_VALUE, 1L << 32, (1L << 53) - 1};
        assertThat(Arrays.stream(seeds)
                        .mapToObj(seed -> Arrays.stream(draw(generator, seed, 3, 2))
                                .boxed()
                                .toList()))
                .doesNotHaveDuplicates()
                .allSatisfy(table -> assertThat(table).allMatch(u -> u > 0 && u < 1));
        assertThat(Arrays.stream(draw(generator, 1, 2, 21_201)).allMatch(u -> u > 0 && u < 1))
                .isTrue();
    }

    private static double[] draw(Generator generator, long seed, int rows, int columns) {
        return new UniformTable(generator, seed, 0, true).draw(rows, columns, Job.singleThreaded());
    }
}
