package org.montecell.finance.pricing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.montecell.Formulas;
import org.montecell.execution.Job;
import org.montecell.execution.Scheduler;
import org.montecell.finance.engine.PriceReport;
import org.montecell.finance.engine.Settings;
import org.montecell.finance.engine.VarianceReduction;
import org.montecell.finance.engine.montecarlo.MonteCarloMethod;
import org.montecell.finance.engine.sampling.Estimate;
import org.montecell.finance.engine.sampling.Sampling;
import org.montecell.finance.market.OptionType;
import org.montecell.finance.model.Model;
import org.montecell.finance.model.asset.BlackScholes;
import org.montecell.finance.product.Product;
import org.montecell.finance.product.asset.Asian;
import org.montecell.finance.product.asset.European;
import org.montecell.math.numerics.Normal;
import org.montecell.math.random.Generator;
import org.montecell.math.random.UniformTable;
import org.montecell.math.random.construction.Construction;

class PricerTest {
    private static final Model MODEL = BlackScholes.flat(100, 0.2, 0.05, 0);
    private static final Product CALL = new European(OptionType.CALL, 100, 1);
    private static final Product ASIAN = Asian.of(OptionType.CALL, 100, 1, 64, Asian.Average.ARITHMETIC);
    private static final Product GEOMETRIC = Asian.of(OptionType.CALL, 100, 1, 64, Asian.Average.GEOMETRIC);

    // The closed forms of Black and Scholes, and of Kemna and Vorst.
    private static final double CALL_PRICE = 10.4505835722;
    private static final double GEOMETRIC_PRICE = 5.62043443;

    static Stream<Settings> everySampling() {
        return Arrays.stream(Generator.values())
                .flatMap(generator -> Arrays.stream(Construction.values())
                        .map(construction ->
                                Settings.DEFAULT.with(new Sampling(65_536, 1, generator, construction, Set.of()))));
    }

    @ParameterizedTest
    @MethodSource("everySampling")
    void pricesAgreeWithIndependentValues(Settings settings) {
        assertAgrees(price(CALL, settings), CALL_PRICE, 1e-10);
        assertAgrees(price(GEOMETRIC, settings), GEOMETRIC_PRICE, 1e-8);
        assertAgrees(price(ASIAN, settings), 5.83686, 1e-5); // SciPy, scrambled Sobol with a control variate
    }

    @ParameterizedTest
    @EnumSource(Generator.class)
    void theBitsDoNotDependOnTheThreads(Generator generator) {
        Settings settings = Settings.DEFAULT.withGenerator(generator).withPaths(100_003);
        for (int threads : new int[] {2, 7}) {
            try (Scheduler scheduler = new Scheduler(threads)) {
                assertThat(scheduler
                                .newJob()
                                .<Estimate>run(job -> Pricer.price(MODEL, ASIAN, settings, job)
                                        .price()))
                        .isEqualTo(price(ASIAN, settings));
            }
        }
    }

    /** The count of covering intervals is binomial: 190 of 200, give or take 3.1. Three of those are allowed. */
    @ParameterizedTest
    @CsvSource({"SOBOL, 65536", "SOBOL, 1000", "XOSHIRO, 65536", "XOSHIRO, 1000"})
    void the95PercentIntervalCoversAbout95Percent(Generator generator, long paths) {
        Map.of(CALL, CALL_PRICE, GEOMETRIC, GEOMETRIC_PRICE).forEach((product, truth) -> {
            long covered = IntStream.rangeClosed(1, 200)
                    .parallel()
                    .mapToObj(seed -> price(
                            product,
                            Settings.DEFAULT
                                    .withGenerator(generator)
                                    .withPaths(paths)
                                    .withSeed(seed)))
                    .filter(price -> Math.abs(price.value() - truth) <= price.halfWidth95())
                    .count();
            assertThat(covered).as("%s", product).isBetween(181L, 199L);
        });
    }

    @Test
    void theIntervalUsesStudentsT() {
        assertThat(new Estimate(0, 1, 32, 0).halfWidth95()).isCloseTo(2.039513446, within(1e-9)); // scipy.stats.t.ppf
        assertThat(new Estimate(0, 1, 65_536, 0).halfWidth95()).isCloseTo(1.960000184, within(1e-8));
    }

    @Test
    void sobolWithTheBridgeBeatsEachSimplerChoice() {
        double bridge = price(GEOMETRIC, Settings.DEFAULT).standardError();
        assertThat(price(
                                GEOMETRIC,
                                Settings.DEFAULT.with(
                                        new Sampling(65_536, 1, Generator.SOBOL, Construction.INCREMENTAL, Set.of())))
                        .standardError())
                .isGreaterThan(2 * bridge);
        assertThat(price(GEOMETRIC, Settings.DEFAULT.withGenerator(Generator.XOSHIRO))
                        .standardError())
                .isGreaterThan(10 * bridge);
    }

    @ParameterizedTest
    @EnumSource(Generator.class)
    void exactlyThePathsAskedForAreUsed(Generator generator) {
        for (long paths : new long[] {2, 31, 33, 1000, 16_385}) {
            Estimate forward = price(
                    new European(OptionType.CALL, 0, 1),
                    Settings.DEFAULT.withGenerator(generator).withPaths(paths));
            assertThat(forward.nonZeroPaths()).isEqualTo(paths);
        }
    }

    /** A validator's reproduction: the price is the plain mean over the rows of MC.RAND. */
    @Test
    void aPseudoRandomPriceCanBeRebuiltFromTheUniforms() {
        double[] uniforms = new UniformTable(Generator.XOSHIRO, 9, 0, true).draw(1000, 2, Job.singleThreaded());
        double[] values = new double[1000];
        for (int path = 0; path < values.length; path++) {
            double first = 100 * Math.exp(0.03 * 0.5 + 0.2 * Math.sqrt(0.5) * Normal.inverse(uniforms[2 * path]));
            double second =
                    first * Math.exp(0.03 * 0.5 + 0.2 * Math.sqrt(0.5) * Normal.inverse(uniforms[2 * path + 1]));
            values[path] = Math.exp(-0.05) * Math.max((first + second) / 2 - 100, 0);
        }
        Estimate price = price(
                Asian.of(OptionType.CALL, 100, 1, 2, Asian.Average.ARITHMETIC),
                Settings.DEFAULT
                        .withGenerator(Generator.XOSHIRO)
                        .with(VarianceReduction.NONE)
                        .withSeed(9)
                        .withPaths(1000));
        assertThat(price.value()).isCloseTo(StatUtils.mean(values), within(1e-12));
        assertThat(price.standardError()).isCloseTo(Math.sqrt(StatUtils.variance(values) / 1000), within(1e-12));
    }

    @Property(seed = "1", tries = 25)
    void theDiscountedAssetIsAMartingale(
            @ForAll @DoubleRange(max = 0.5) double vol,
            @ForAll @DoubleRange(min = -0.05, max = 0.1) double rate,
            @ForAll @DoubleRange(max = 5) double expiry) {
        Estimate asset = Pricer.price(
                        BlackScholes.flat(100, vol, rate, 0.03),
                        new European(OptionType.CALL, 0, expiry),
                        Settings.DEFAULT,
                        Job.singleThreaded())
                .price();
        assertAgrees(asset, 100 * Math.exp(-0.03 * expiry), 1e-12);
    }

    @Test
    void eachRowOfTheConvergenceTableIsThePriceForItsPaths() {
        List<PriceReport> rows =
                MonteCarloMethod.convergence(MODEL, ASIAN, Settings.DEFAULT.withPaths(4096), Job.singleThreaded());
        assertThat(rows).extracting(row -> row.sampling().paths()).containsExactly(256L, 512L, 1024L, 2048L, 4096L);
        rows.forEach(row -> assertThat(row.price()).isEqualTo(price(ASIAN, Settings.DEFAULT.with(row.sampling()))));
    }

    private static Estimate price(Product product, Settings settings) {
        return Pricer.price(MODEL, product, settings, Job.singleThreaded()).price();
    }

    private static void assertAgrees(Estimate estimate, double truth, double errorOfTruth) {
        Formulas.assertAgrees(estimate.value(), estimate.standardError(), truth, errorOfTruth, 0.02 * truth);
    }
}
