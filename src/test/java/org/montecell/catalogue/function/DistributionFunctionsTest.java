package org.montecell.catalogue.function;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.montecell.Formulas.call;
import static org.montecell.Formulas.number;
import static org.montecell.Formulas.range;
import static org.montecell.Formulas.refusal;
import static org.montecell.catalogue.function.TestMatrices.column;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.montecell.math.random.distribution.Counts;
import org.montecell.math.random.distribution.Distribution;
import org.montecell.math.random.distribution.SpecialForms;

class DistributionFunctionsTest {
    /** Beyond 1e-12, the tolerance is what a few roundings of x itself would do, which matters for a very narrow law. */
    @ParameterizedTest
    @CsvFileSource(resources = "distributions.csv")
    void allThreeFunctionsMatchMpmath(String distribution, double x, double density, double cdf) {
        double tail = Math.min(cdf, 1 - cdf);
        boolean counts = distribution.matches("(bernoulli|binomial|geometric|poisson).*");
        double relative = 1e-12 + (tail > 0 ? 1e-15 * Math.abs(x) * density / tail : 0);
        assertThat(number(call("DIST_PDF", distribution, x))).isCloseTo(density, within(relative * density));
        double found = number(call("DIST_CDF", distribution, x));
        assertThat(found).isCloseTo(cdf, within(relative * tail + 2 * Math.ulp(cdf)));
        assertThat(number(call("DIST_INV", distribution, counts ? cdf - density / 2 : cdf)))
                .isCloseTo(x, within(counts ? 0 : (relative * tail + 2 * Math.ulp(cdf)) / density));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "uniform; min=-1e300; max=1e300",
                "normal",
                "normal; mean=1e6; sd=1e-3",
                "lognormal; sigma=50",
                "exponential; rate=1e-200",
                "bernoulli; probability=0.001",
                "binomial; trials=7; probability=0.999",
                "binomial; trials=1e10; probability=0.5",
                "binomial; trials=1e12; probability=1e-12",
                "geometric; probability=1e-12",
                "geometric; probability=0.99",
                "poisson; mean=1e-3",
                "poisson; mean=800",
                "poisson; mean=1e12",
                "beta; alpha=0.02; beta=0.5",
                "beta; alpha=1e9; beta=2",
                "beta; alpha=1e8; beta=1e8",
                "gamma; shape=0.02",
                "gamma; shape=1",
                "gamma; shape=1e12",
                "chi_square; df=0.1",
                "noncentral_chi_square; df=0.05; noncentrality=0.5",
                "noncentral_chi_square; df=3; noncentrality=1e5",
                "noncentral_chi_square; df=1e9; noncentrality=4",
                "student_t; df=0.05",
                "student_t; df=2.5",
                "student_t; df=1e12",
                "cauchy",
                "inverse_gaussian; mean=1; shape=1e-6",
                "inverse_gaussian; mean=1; shape=1e12",
                "generalised_beta_2; a=500; p=0.002; q=0.004",
                "generalised_beta_2; a=-0.1; p=50; q=2",
                "pareto; shape=0.05",
                "generalised_pareto; shape=1e-15",
                "generalised_pareto; shape=-2",
                "weibull; shape=0.05",
                "weibull; shape=500",
                "gumbel",
                "generalised_lambda; lambda2=-1; lambda3=-2; lambda4=3",
                "generalised_lambda; lambda2=1; lambda3=0; lambda4=0.5"
            })
    void samplesFitEvenAtExtremeParameters(String distribution) {
        GoodnessOfFit.assertUniform(column(call("DIST_CDF", distribution, call("SAMPLE", distribution, 5000)), 0));
    }

    /** Any parameters, and the most extreme probabilities, must give an ordered answer that the distribution function confirms. */
    @Property(seed = "1", tries = 300)
    void quantilesInvertTheDistributionFunction(
            @ForAll @IntRange(max = 5) int family,
            @ForAll @DoubleRange(min = -3, max = 7) double first,
            @ForAll @DoubleRange(min = -3, max = 5) double second) {
        double a = Math.pow(10, first);
        double b = Math.pow(10, second);
        Distribution law = List.of(
                        SpecialForms.gamma(a, b),
                        SpecialForms.beta(a, b),
                        SpecialForms.studentT(a),
                        SpecialForms.noncentralChiSquare(a, b),
                        SpecialForms.inverseGaussian(1, a),
                        Counts.poisson(a))
                .get(family);
        double[] levels = {1e-200, 0x1p-53, 1e-4, 0.3, 0.5, 0.9, 1 - 1e-9, 1 - 0x1p-53};
        assertThat(Arrays.stream(levels).map(law::quantile).toArray()).isSorted();
        for (double p : levels) {
            double x = law.quantile(p);
            if (Double.isFinite(x)) {
                double step = 1e-12 * Math.abs(x) + 1e-300;
                assertThat(law.cdf(x - step)).isLessThanOrEqualTo(p * (1 + 1e-10));
                assertThat(law.cdf(x + step)).isGreaterThanOrEqualTo(p * (1 - 1e-10));
            }
        }
    }

    /** From SciPy's levy_stable, at -3, 0, 2 and 6. */
    @ParameterizedTest
    @CsvSource({
        "1.5, 0.5, 0.1163, 0.462187, 0.712064, 0.921201",
        "0.7, -0.4, 0.324047, 0.655144, 0.85609, 0.919491",
        "1.9, 1, 0.082107, 0.386219, 0.660079, 0.950368"
    })
    void stableSamplesMatchSciPy(double alpha, double beta, double a, double b, double c, double d) {
        double[] draws =
                column(call("SAMPLE", "stable; location=1; scale=2; alpha=" + alpha + "; beta=" + beta, 50_000), 0);
        Map.of(-3, a, 0, b, 2, c, 6, d)
                .forEach((x, cdf) -> GoodnessOfFit.assertShare(
                        Arrays.stream(draws).filter(draw -> draw <= x).count(), draws.length, cdf));
    }

    /** The characteristic function defines the law, and reaches the parameters that SciPy does not. */
    @ParameterizedTest
    @CsvSource({"1, 0.7", "1, -1", "2, 1", "0.1, 1", "0.5, 1", "0.999, 0.01", "1.01, -1"})
    void stableSamplesHaveTheRightCharacteristicFunction(double alpha, double beta) {
        double[] draws = column(call("SAMPLE", "stable; scale=3; alpha=" + alpha + "; beta=" + beta, 50_000), 0);
        for (double t : new double[] {0.1, 0.4}) {
            double decay = Math.pow(3 * t, alpha);
            double phase = decay * beta * (alpha == 1 ? -2 / Math.PI * Math.log(t) : Math.tan(Math.PI * alpha / 2));
            GoodnessOfFit.assertMean(
                    Arrays.stream(draws).map(x -> Math.cos(t * x)), Math.exp(-decay) * Math.cos(phase));
            GoodnessOfFit.assertMean(
                    Arrays.stream(draws).map(x -> Math.sin(t * x)), Math.exp(-decay) * Math.sin(phase));
        }
    }

    @Test
    void aSampleIsTheInverseOfTheSameUniforms() {
        assertThat(call("SAMPLE", "gamma; shape=0.5", 100, 3, "sobol; seed=4"))
                .isEqualTo(call("DIST_INV", "gamma; shape=0.5", call("RAND", 100, 3, "sobol; seed=4")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            DIST_INV | beta; alpha=2; beta=3                | 1    | 1
            DIST_INV | generalised_pareto; shape=-0.5       | 1    | 2
            DIST_INV | gamma; shape=2                       | 0    | 0
            DIST_INV | student_t; df=3                      | 0.5  | 0
            DIST_INV | binomial; trials=5; probability=0.5  | 0.5  | 2
            DIST_INV | binomial; trials=5; probability=1    | 0.1  | 5
            DIST_INV | poisson; mean=0                      | 0.9  | 0
            DIST_PDF | poisson; mean=3                      | 1.5  | 0
            DIST_PDF | chi_square; df=2                     | 0    | 0.5
            DIST_PDF | beta; alpha=3; beta=1                | 1    | 3
            DIST_PDF | weibull; shape=1; scale=4            | 0    | 0.25
            DIST_PDF | gumbel; scale=1e-300                 | -1e9 | 0
            DIST_CDF | geometric; probability=0.5           | 0.99 | 0
            DIST_CDF | noncentral_chi_square; df=1; noncentrality=9 | 1e300 | 1
            DIST_CDF | inverse_gaussian; mean=1; shape=1    | 1e-300 | 0
            """)
    void theEdgesAreExact(String function, String distribution, double x, double expected) {
        assertThat(number(call(function, distribution, x))).isEqualTo(expected);
    }

    @Test
    void badInputIsNamed() {
        assertThat(refusal("DIST_INV", "normal", 1)).contains("x is 1", "infinite");
        assertThat(refusal("DIST_INV", "normal", 95)).contains("x is 95, but must lie between 0 and 1");
        assertThat(refusal("DIST_PDF", "gamma; shape=0.5", 0)).contains("density is infinite");
        assertThat(call("DIST_CDF", "normal", range("1||2")).reasons())
                .containsExactly("MC.DIST_CDF: row 1, column 2: x is blank, but must be a number");
        assertThat(refusal("DIST_CDF", "stable; alpha=1.5", 0)).contains("MC.SAMPLE");
        assertThat(refusal("SAMPLE", "normal; sd=0", 1)).contains("sd is 0");
        assertThat(refusal("SAMPLE", "generalized_pareto", 1)).contains("Did you mean generalised_pareto?");
        assertThat(refusal("SAMPLE", "generalised_lambda; lambda2=-1; lambda3=-0.1; lambda4=2", 1))
                .contains("must increase");
        assertThat(refusal("SAMPLE", "pareto; shape=0.001", 100)).contains("too large for a cell");
    }
}
