package org.montecell.math.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.CompletableFuture;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.montecell.math.numerics.Moments;
import org.montecell.math.numerics.Normal;

class KernelsTest {
    private static final int LANES = 512;
    private static final double[] EXTREMES = {
        0,
        -0.0,
        1,
        -1,
        Double.MIN_VALUE,
        Double.MIN_NORMAL / 2,
        Double.MIN_NORMAL,
        Double.MAX_VALUE,
        -Double.MAX_VALUE,
        Double.NaN,
        Double.POSITIVE_INFINITY,
        Double.NEGATIVE_INFINITY,
        709.7,
        709.9,
        -708.5,
        -745,
        -746,
        354.5,
        354.6,
        -355.2,
        -355.3,
        -4.68e15,
        1e19
    };

    private final Workspace workspace = new Workspace(LANES);

    @ParameterizedTest
    @ValueSource(doubles = {1e-9, 0.3, 5, 700})
    void expIsWithinTwoUlps(double range) {
        double[] x = new SplittableRandom(1).doubles(LANES, -range, range).toArray();
        double[] out = new double[LANES];
        workspace.exp(x, 1, out);
        assertMatches(x, out, StrictMath::exp);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-9, 0.3, 5, 700})
    void logIsWithinTwoUlps(double range) {
        double[] x = new SplittableRandom(2)
                .doubles(LANES, -range, range)
                .map(StrictMath::exp)
                .toArray();
        double[] out = new double[LANES];
        workspace.log(x, out);
        assertMatches(x, out, StrictMath::log);
    }

    @Test
    void anExtremeLaneIsRightInPlaceAndLeavesItsNeighboursAlone() {
        for (double extreme : EXTREMES) {
            double[] x = new SplittableRandom(3).doubles(LANES, 0.5, 2).toArray();
            double[] ordinary = x.clone();
            workspace.exp(ordinary, 1, ordinary);
            x[7] = extreme;
            double[] out = x.clone();
            workspace.exp(out, 1, out);
            assertMatches(x, out, StrictMath::exp);
            assertThat(Arrays.copyOfRange(out, 8, LANES)).isEqualTo(Arrays.copyOfRange(ordinary, 8, LANES));
            out = x.clone();
            workspace.log(out, out);
            assertMatches(x, out, StrictMath::log);
        }
    }

    @ParameterizedTest
    @CsvFileSource(resources = "normal-cdf.csv")
    void theNormalDistributionMatchesMpmath(double x, double cdf, double density) {
        assertThat(Normal.cdf(x)).isCloseTo(cdf, within(1e-15 * cdf));
        assertThat(Normal.density(x)).isCloseTo(density, within(1e-15 * density));
    }

    @ParameterizedTest
    @CsvFileSource(resources = "normal-quantiles.csv")
    void bothQuantilesMatchMpmath(double p, double quantile) {
        double[] uniforms = new double[LANES];
        double[] normals = new double[LANES];
        Arrays.fill(uniforms, p);
        workspace.inverseNormal(uniforms, normals);
        assertThat(Normal.inverse(p)).isCloseTo(quantile, within(1e-15 * Math.abs(quantile)));
        assertThat(normals).containsOnly(new double[] {quantile}, within(1e-15 * Math.abs(quantile)));
    }

    /** Each is within about 1e-15 of the truth. The points crowd towards the tails, and pass where the formulas meet. */
    @Test
    void theArrayQuantileAgreesWithWichurasThroughout() {
        SplittableRandom random = new SplittableRandom(5);
        double[] normals = new double[LANES];
        for (int block = 0; block < 200; block++) {
            double[] uniforms = random.doubles(LANES, -8, 0)
                    .map(depth -> StrictMath.exp(depth) / 2)
                    .map(p -> random.nextBoolean() ? p : 1 - p)
                    .toArray();
            workspace.inverseNormal(uniforms, normals);
            assertThat(IntStream.range(0, LANES)
                            .mapToDouble(i -> Math.abs(normals[i] / Normal.inverse(uniforms[i]) - 1))
                            .max()
                            .orElseThrow())
                    .isLessThan(2e-15);
        }
    }

    @Property(seed = "1", tries = 100)
    void anExtremeLaneIsFoundWhereverItIsInABlockOfAnyLength(
            @ForAll @IntRange(min = 1, max = 11) int lanes, @ForAll @IntRange(max = 10) int place) {
        Workspace narrow = new Workspace(lanes);
        double[] x = new double[lanes];
        double[] out = new double[lanes];
        Arrays.fill(x, 0.5);
        x[place % lanes] = 1e-310;
        narrow.log(x, out);
        assertThat(out[place % lanes]).isEqualTo(StrictMath.log(1e-310));
        narrow.inverseNormal(x, out);
        assertThat(out[place % lanes]).isCloseTo(Normal.inverse(1e-310), within(1e-13));
        x[place % lanes] = 2000;
        narrow.exp(x, 1, out);
        assertThat(out[place % lanes]).isEqualTo(Double.POSITIVE_INFINITY);
    }

    @Test
    void aWorkspaceNoticesACountThatHasGoneAstray() {
        Workspace.ScratchScope outer = workspace.scratch();
        outer.arrays(3);
        assertThatThrownBy(workspace::requireAllReturned).hasMessageContaining("3 scratch arrays");
        Workspace.ScratchScope inner = workspace.scratch();
        outer.close();
        workspace.requireAllReturned();
        assertThatThrownBy(inner::close).isInstanceOf(IllegalStateException.class);
    }

    /** Every simulation test rests on this to catch a read of stale values. */
    @Test
    void inTestsAnArrayIsNaNWhenLentAndWhenReturned() {
        double[] kept;
        try (Workspace.ScratchScope scratch = workspace.scratch()) {
            assertThat(scratch.array()[0]).isNaN();
            assertThat(scratch.arrays(2)[1][0]).isNaN();
            kept = scratch.filled(1);
        }
        assertThat(kept[0]).isNaN();
    }

    @Test
    void aWorkspaceLendsNothingToAnotherThread() {
        assertThatThrownBy(() -> CompletableFuture.runAsync(workspace::scratch).join())
                .hasCauseInstanceOf(IllegalStateException.class);
    }

    @Test
    void tailLanesReturnToTheirPlaces() {
        double[] uniforms = new SplittableRandom(4).doubles(LANES).toArray();
        double[] normals = new double[LANES];
        workspace.inverseNormal(uniforms, normals);
        assertThat(Arrays.stream(normals).map(Normal::cdf).toArray()).containsExactly(uniforms, within(1e-15));
    }

    @Property(seed = "1")
    void mergedMomentsAreThoseOfTheWholeSample(
            @ForAll @Size(min = 2, max = 40) List<@DoubleRange(min = -50, max = 50) Double> sample,
            @ForAll @IntRange(min = 1, max = 39) int cut) {
        double[] all = sample.stream().mapToDouble(x -> x).toArray();
        int first = Math.min(cut, all.length - 1);
        Moments merged = Moments.of(all, first)
                .merge(Moments.of(Arrays.copyOfRange(all, first, all.length), all.length - first));
        double mean = Arrays.stream(all).average().orElseThrow();
        assertThat(merged.mean()).isCloseTo(mean, within(1e-12));
        assertThat(merged.squaredDeviations())
                .isCloseTo(Arrays.stream(all).map(x -> (x - mean) * (x - mean)).sum(), within(1e-9));
        assertThat(merged.nonZero())
                .isEqualTo(Arrays.stream(all).filter(x -> x != 0).count());
    }

    private static void assertMatches(double[] x, double[] actual, DoubleUnaryOperator reference) {
        for (int i = 0; i < x.length; i++) {
            double expected = reference.applyAsDouble(x[i]);
            if (Double.isFinite(expected)) {
                assertThat(Math.abs(actual[i] - expected))
                        .as("at %s", x[i])
                        .isLessThanOrEqualTo(2 * Math.ulp(expected));
            } else {
                assertThat(Double.valueOf(actual[i])).as("at %s", x[i]).isEqualTo(Double.valueOf(expected));
            }
        }
    }
}
