package org.montecell.math.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.montecell.math.numerics.Normal;

class QuantileTableTest {
    @ParameterizedTest
    @CsvFileSource(resources = "quantiles.csv")
    void quantilesMatchSciPy(String law, double shape, double draw, double quantile) {
        QuantileTable table = law.equals("gamma") ? QuantileTable.gamma(shape) : QuantileTable.inverseGaussian(shape);
        assertThat(table.logQuantile(draw))
                .isCloseTo(Math.log(quantile), within(1e-8 * Math.max(1, -Math.log(quantile))));
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-6, 1e-3, 1, 1e6, 1e13})
    void theMeanIsOneForExtremeShapes(double shape) {
        for (QuantileTable table : List.of(QuantileTable.gamma(shape), QuantileTable.inverseGaussian(shape))) {
            double mean = IntStream.range(-8400, 8400)
                    .mapToDouble(i -> 1e-3 * Normal.density(i * 1e-3) * Math.exp(table.logQuantile(i * 1e-3)))
                    .sum();
            assertThat(mean).isCloseTo(1, within(1e-5));
        }
    }

    @Test
    void theArrayDistributionFunctionMatchesTheScalarOne() {
        double[] x = IntStream.range(0, 512).mapToDouble(i -> (i - 256) / 25.0).toArray();
        double[] out = new double[512];
        new Workspace(512).normalCdf(x, out);
        assertThat(out).containsExactly(Arrays.stream(x).map(Normal::cdf).toArray(), within(1e-15));
    }
}
