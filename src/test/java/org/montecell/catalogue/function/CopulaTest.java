package org.montecell.catalogue.function;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.montecell.Formulas.call;
import static org.montecell.Formulas.range;
import static org.montecell.Formulas.refusal;
import static org.montecell.catalogue.function.TestMatrices.column;

import java.util.Arrays;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.montecell.catalogue.cell.Grid;
import org.montecell.math.random.copula.AliMikhailHaq;
import org.montecell.math.random.copula.Frank;

class CopulaTest {
    private static final int DRAWS = 20_000;

    /** Frank's values of tau are from mpmath, and the others from their closed forms. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            gaussian; correlation=0.5; dimensions=3   | 0.3333333333
            gaussian; tau=-0.9                        | -0.9
            student_t; df=3; tau=0.4; dimensions=4    | 0.4
            student_t; df=0.1; correlation=-0.5       | -0.3333333333
            clayton; theta=2; dimensions=5            | 0.5
            clayton; tau=0.999; dimensions=3          | 0.999
            clayton; theta=1e-12                      | 0
            clayton; tau=-1                           | -1
            clayton; theta=-0.25; dimensions=5        | -0.1428571429
            gumbel; theta=2; dimensions=5             | 0.5
            gumbel; tau=0.999                         | 0.999
            gumbel; tau=1e-9                          | 0
            gumbel; tau=0; dimensions=3               | 0
            frank; theta=-5                           | -0.4567009582
            frank; theta=400                          | 0.9900411234
            frank; theta=5; dimensions=4              | 0.4567009582
            frank; tau=0.999; dimensions=3            | 0.999
            frank; tau=1e-12; dimensions=3            | 0
            ali_mikhail_haq; theta=-1                 | -0.1817258148
            ali_mikhail_haq; tau=0.3                  | 0.3
            ali_mikhail_haq; tau=0.3; dimensions=4    | 0.3
            ali_mikhail_haq; theta=1; dimensions=3    | 0.3333333333
            """)
    void marginsAreUniformAndTauIsAsTheoryHasIt(String copula, double tau) {
        Grid draws = call("COPULA", copula, DRAWS);
        double[] last = column(draws, draws.columns() - 1);
        for (int k = 0; k < draws.columns(); k++) {
            double[] x = column(draws, k);
            GoodnessOfFit.assertUniform(x);
            assertThat(Arrays.stream(x).allMatch(u -> u > 0 && u < 1)).isTrue();
            if (k < draws.columns() - 1) {
                long concordant = IntStream.range(0, DRAWS / 2)
                        .filter(i -> (x[2 * i] < x[2 * i + 1]) == (last[2 * i] < last[2 * i + 1]))
                        .count();
                GoodnessOfFit.assertShare(concordant, DRAWS / 2, (1 + tau) / 2);
            }
        }
    }

    /** Tau alone would not tell the families apart. Each has C = φ⁻¹(Σ φ(u)) for its generator φ (Jäckel, section 5.2.3). */
    @ParameterizedTest
    @CsvSource({
        "clayton, 3, 3",
        "clayton, -0.4, 3",
        "gumbel, 2, 3",
        "frank, 6, 3",
        "frank, -4, 2",
        "ali_mikhail_haq, 0.9, 3",
        "ali_mikhail_haq, -0.8, 2"
    })
    void jointProbabilitiesAreThoseOfTheFamily(String family, double theta, int dimensions) {
        double[][] draws =
                TestMatrices.rows(call("COPULA", family + "; theta=" + theta + "; dimensions=" + dimensions, 50_000));
        for (double u : new double[] {0.05, 0.5, 0.95}) {
            double expected = switch (family) {
                case "clayton" -> Math.pow(Math.max(0, dimensions * (Math.pow(u, -theta) - 1) + 1), -1 / theta);
                case "gumbel" -> Math.pow(u, Math.pow(dimensions, 1 / theta));
                case "frank" ->
                    -Math.log1p(Math.pow(Math.expm1(-theta * u) / Math.expm1(-theta), dimensions) * Math.expm1(-theta))
                            / theta;
                default -> (1 - theta) / (Math.pow((1 - theta * (1 - u)) / u, dimensions) - theta);
            };
            GoodnessOfFit.assertShare(
                    Arrays.stream(draws)
                            .filter(row -> Arrays.stream(row).allMatch(x -> x <= u))
                            .count(),
                    draws.length,
                    expected);
        }
    }

    /** Two uncorrelated t variables with 2 degrees of freedom have P(X² + Y² ≤ r) = r/(r + 2). */
    @Test
    void studentsCopulaSharesItsScale() {
        double[][] t =
                TestMatrices.rows(call("DIST_INV", "student_t; df=2", call("COPULA", "student_t; df=2; tau=0", DRAWS)));
        GoodnessOfFit.assertUniform(Arrays.stream(t)
                .mapToDouble(x -> x[0] * x[0] + x[1] * x[1])
                .map(r -> r / (r + 2))
                .toArray());
    }

    @Test
    void tauGivesTheParameterToFullPrecision() {
        Map.of(0.011110000188931, 0.1, -0.456700958160117, -5.0, 0.990041123351671, 400.0)
                .forEach((tau, theta) ->
                        assertThat(new Frank().thetaFor(tau)).isCloseTo(theta, within(1e-12 * Math.abs(theta))));
        for (double theta : new double[] {-0.9, 0.09, 0.5}) {
            double tau = 1 - 2 / (3 * theta) - 2 * Math.pow(1 - 1 / theta, 2) * Math.log1p(-theta) / 3;
            assertThat(new AliMikhailHaq().thetaFor(tau)).isCloseTo(theta, within(1e-12));
        }
        TestMatrices.assertClose(
                call("COPULA", "gaussian; tau=[[1], [0.3333333333333333, 1], [0, 0, 1]]", 9),
                call("COPULA", range("type|gaussian||", "correlation|1|0.5|0", "|0.5|1|0", "|0|0|1"), 9),
                1e-15);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            clayton                                           | tau and theta are both missing
            gaussian; tau=0.1; correlation=0.1                | tau and correlation are both given
            clayton; theta=-0.6; dimensions=3                 | at least -1/2 in 3 dimensions
            gumbel; tau=-0.1                                  | tau is -0.1
            frank; tau=-0.1; dimensions=3                     | more than 2 dimensions
            ali_mikhail_haq; tau=0.5                          | between -0.1817 and 1/3
            gaussian; correlation=-0.9; dimensions=3          | MC.CORR_REPAIR
            gaussian; correlation=50                          | correlation is 50
            gaussian; correlation=[[1], [0, 1]]; dimensions=3 | the order of the matrix, 2
            gaussian; tau=0; dimensions=2001                  | 2,000
            """)
    void whatAFamilyDoesNotAllowIsRefused(String copula, String message) {
        assertThat(refusal("COPULA", copula, 1)).contains(message);
    }
}
