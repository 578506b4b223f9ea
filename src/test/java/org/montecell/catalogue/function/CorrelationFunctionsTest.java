package org.montecell.catalogue.function;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.montecell.Formulas.call;
import static org.montecell.Formulas.number;
import static org.montecell.Formulas.range;
import static org.montecell.Formulas.refusal;
import static org.montecell.Formulas.row;
import static org.montecell.Formulas.text;
import static org.montecell.catalogue.function.TestMatrices.assertClose;
import static org.montecell.catalogue.function.TestMatrices.distance;
import static org.montecell.catalogue.function.TestMatrices.product;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.montecell.catalogue.cell.Grid;

class CorrelationFunctionsTest {
    /** Jäckel, section 6.4. */
    private static final Grid STRESSED = range("1|0.9|0.7", "0.9|1|0.3", "0.7|0.3|1");

    private static final Grid INDICES = range("1|0.9|0.7", "0.9|1|0.4", "0.7|0.4|1");

    private static final Grid GAPPY = range(
            "Date|A|B|C",
            "45000|1.2|3|-0.5",
            "45001|0.4|3|",
            "45002|NA|7|2.5",
            "45003|2.2|1|0.1",
            "45004|-0.7|4|0.1",
            "45005|0.4||1.9",
            "45006|3.1|0|-2",
            "45007|1|5|0.8");

    @Test
    void theCheckGivesTheSpectrumAndTheFaults() {
        Grid check = call("CORR_CHECK", STRESSED);
        assertThat(text(row(check, "valid"))).isEqualTo("FALSE");
        assertThat(number(row(check, "min_eigenvalue"))).isCloseTo(-0.00735244, within(5e-9));
        assertThat(call("CORR_CHECK", range("1|1|0", "1|1|0", "0|0|1")).toString())
                .contains("[valid, TRUE]", "[rank, 2]", "[problems, none]");
        assertThat(text(row(call("CORR_CHECK", range("1|1.5", "0.2|0.9")), "problems")))
                .contains("must be symmetric", "entry (2, 2) is 0.9", "entry (1, 2) is 1.5, but a correlation");
    }

    @Test
    void matricesAsPeopleKeepThem() {
        Grid plain = call("CORR_REPAIR", STRESSED);
        assertThat(call("CORR_REPAIR", range("1||", "0.9|1|", "0.7|0.3|1", "||")))
                .isEqualTo(plain);
        assertThat(call("CORR_REPAIR", range("Stressed||", "||", "100%|90%|70%", "|100%|30%", "||100%")))
                .isEqualTo(plain);
        assertThat(call("CORR_REPAIR", "[[1], [0.9, 1], [0.7, 0.3, 1]]")).isEqualTo(plain);

        Grid labelled = call("CORR_REPAIR", range("|A|=B|C", "A|1|0.9|0.7", "=B|0.9|1|0.3", "C|0.7|0.3|1"));
        assertThat(labelled.slice(0, 1, 0, 4)).isEqualTo(range("|A|=B|C"));
        assertThat(labelled.slice(1, 4, 0, 1)).isEqualTo(range("A", "=B", "C"));
        assertThat(labelled.slice(1, 4, 1, 4)).isEqualTo(plain);
        assertThat(call("CORR_REPAIR", range("|2|5|10", "2|1||", "5|0.9|1|", "10|0.7|0.3|1"))
                        .slice(1, 4, 1, 4))
                .isEqualTo(plain);
        assertThat(call("CORR_REPAIR", range("A|B|C", "1|0.9|0.7", "0.9|1|0.3", "0.7|0.3|1"))
                        .slice(1, 4, 0, 3))
                .isEqualTo(plain);
        assertThat(call("CORR_REPAIR", range("A|1|0.9|0.7", "B|0.9|1|0.3", "C|0.7|0.3|1"))
                        .slice(0, 3, 1, 4))
                .isEqualTo(plain);
    }

    @Test
    void whatCannotBeACorrelationMatrixIsRefused() {
        assertThat(refusal("CORR_REPAIR", range("1|0.5|0", "0.5|1|0"))).contains("2 rows and 3 columns", "square");
        assertThat(refusal("CORR_REPAIR", range("|0.5|0", "0.5|1|0", "0|0|1"))).contains("row 1, column 1 is blank");
        assertThat(refusal("CORR_REPAIR", range("1|high", "0.5|1"))).contains("row 1, column 2 is \"high\"");
        assertThat(refusal("CORR_REPAIR", range("1|0.5", "-0.5|1")))
                .contains("entry (1, 2) is 0.5 and entry (2, 1) is -0.5");
        assertThat(refusal("CORR_REPAIR", range("0.04|0.01", "0.01|0.09"))).contains("covariance matrix");
        assertThat(refusal("CORR_REPAIR", range("|B|A", "A|1|0", "B|0|1"))).contains("same order");
        assertThat(refusal("CORR_REPAIR", STRESSED, "spectrum")).contains("Did you mean spectral?");
        assertThat(refusal("CORR_CHECK", Grid.ofNumbers(2001, new double[2001 * 2001])))
                .contains("order 2,001", "2,000");
    }

    @Test
    void aDiagonalOfHundredsMeansPercentagesExceptToEigen() {
        assertThat(call("CORR_REPAIR", range("100|33.3", "33.3|100"))).isEqualTo(range("1|0.333", "0.333|1"));
        assertThat(number(call("EIGEN", range("100|50", "50|100")))).isCloseTo(150, within(1e-12));
    }

    /** Jäckel prints the last column with the other sign. */
    @Test
    void jaeckelsSpectrumAndRootAreReproduced() {
        assertClose(call("EIGEN", INDICES).slice(0, 3, 0, 1), range("2.35364", "0.616017", "0.0303474"), 5e-6);
        assertClose(call("EIGEN", STRESSED).slice(0, 3, 0, 1), range("2.29673", "0.710625", "-0.00735244"), 5e-6);
        assertClose(
                call("CORR_ROOT", INDICES, "spectral"),
                range("0.98742|0.08718|0.13192", "0.88465|0.45536|-0.10021", "0.77203|-0.63329|-0.05389"),
                1e-5);
    }

    @Test
    void eigenTakesAnyScaleAndKeepsLabels() {
        Grid eigen = call("EIGEN", "[[a, 2e200, 1e200], [b, 1e200, 2e200]]");
        assertThat(eigen.slice(0, 1, 0, 3)).isEqualTo(range("eigenvalue|a|b"));
        assertThat(number(eigen, 1, 0)).isCloseTo(3e200, within(1e186));
        double half = Math.sqrt(0.5);
        assertClose(eigen.slice(1, 3, 1, 3), Grid.ofNumbers(2, half, half, half, -half), 1e-15);
        assertThat(refusal("EIGEN", range("1|2", "3|4"))).contains("must be symmetric");
    }

    @Test
    void choleskyAcceptsSingularMatricesAndRefusesInvalidOnes() {
        assertThat(call("CORR_ROOT", range("1|1|0", "1|1|0", "0|0|1"))).isEqualTo(range("1|0|0", "1|0|0", "0|0|1"));
        assertClose(call("CORR_ROOT", range("1|0.6", "0.6|1")), range("1|0", "0.6|0.8"), 1e-15);
        assertThat(refusal("CORR_ROOT", STRESSED)).contains("-0.00735244", "MC.CORR_REPAIR");
        assertThat(refusal("CORR_ROOT", INDICES, null, 4)).contains("rank is 4");
        assertThat(refusal("CORR_ROOT", range("1|0", "0|1"), "spectral", 1)).contains("has no part", "hypersphere");
    }

    /** Small angles make rows nearly parallel, where the plain Cholesky algorithm breaks down. */
    @Property(seed = "1", tries = 200)
    void rootsAndAnglesGiveBackTheMatrix(
            @ForAll @IntRange(min = 1, max = 10) int order,
            @ForAll @IntRange(min = 1, max = 10) int columns,
            @ForAll @IntRange(min = 0, max = 8) int smallness,
            @ForAll long seed) {
        Grid matrix = call(
                "CORR_FROM_ANGLES",
                Grid.ofNumbers(
                        columns,
                        new SplittableRandom(seed)
                                .doubles((long) order * columns, -3, 3)
                                .map(angle -> angle < 0 ? angle * Math.pow(10, -smallness) : angle)
                                .toArray()));
        Grid cholesky = call("CORR_ROOT", matrix);
        assertClose(product(cholesky), matrix, 1e-11);
        assertClose(product(call("CORR_ROOT", matrix, "spectral")), matrix, 1e-11);
        assertClose(call("CORR_FROM_ANGLES", call("CORR_ANGLES", matrix)), matrix, 1e-11);
        for (int i = 0; i < order; i++) {
            assertThat(number(cholesky, i, i)).isNotNegative();
            assertThat(TestMatrices.rows(cholesky)[i])
                    .satisfies(row ->
                            assertThat(Arrays.stream(row).map(x -> x * x).sum()).isCloseTo(1, within(1e-12)));
            assertThat(Arrays.stream(TestMatrices.rows(cholesky)[i]).skip(i + 1L))
                    .allMatch(entry -> entry == 0);
        }
    }

    @Test
    void fewerFactorsKeepUnitRowsAndHypersphereFitsBest() {
        Grid matrix = TestMatrices.of(10, (i, j) -> Math.exp(-0.2 * Math.abs(i - j)));
        Grid spectral = call("CORR_ROOT", matrix, null, 3);
        Grid best = call("CORR_ROOT", matrix, "hypersphere", 3);
        Grid triangular = call("CORR_ROOT", matrix, "cholesky", 3);
        assertThat(List.of(spectral, best, triangular)).allSatisfy(root -> {
            assertThat(root.columns()).isEqualTo(3);
            IntStream.range(0, 10)
                    .forEach(i -> assertThat(number(product(root), i, i)).isCloseTo(1, within(1e-14)));
        });
        assertClose(product(triangular), product(spectral), 1e-14);
        assertClose(triangular.slice(0, 1, 0, 3), range("1|0|0"), 1e-15);
        assertThat(distance(product(best), matrix)).isLessThan(0.95 * distance(product(spectral), matrix));
    }

    @Test
    void anglesKeepLabelsAndMayLeaveATriangleBlank() {
        Grid labelled = range("|2|5", "2|1|0.5", "5|0.5|1");
        Grid angles = call("CORR_ANGLES", labelled);
        assertThat(angles.slice(0, 2, 0, 2)).isEqualTo(range("|angle_1", "2|0"));
        assertThat(number(angles, 2, 1)).isCloseTo(Math.PI / 3, within(1e-15));
        assertThat(call("CORR_FROM_ANGLES", angles).slice(0, 1, 0, 3)).isEqualTo(range("|2|5"));
        Grid full = call("CORR_FROM_ANGLES", range("0|0", "1|0", "2|0.5"));
        assertThat(call("CORR_FROM_ANGLES", range("|", "1|", "2|0.5"))).isEqualTo(full);
        assertThat(call("CORR_FROM_ANGLES", range("A||", "B|1|", "C|2|0.5")).slice(1, 4, 1, 4))
                .isEqualTo(full);
        assertThat(refusal("CORR_FROM_ANGLES", range("0|0", "1|0", "|0.5"))).contains("row 3, column 1 is blank");
    }

    /** From SciPy's pearsonr, spearmanr and kendalltau: the three pairs, then A and C on the complete rows. */
    @ParameterizedTest
    @CsvSource({
        "pearson, -0.8051261865807522, -0.6406504084649699, 0.8967717183639823, -0.6326432247257894",
        "spearman, -0.7826908981308054, -0.6667366910003157, 0.8986451052612952, -0.6668859288553501",
        "kendall, -0.6900655593423543, -0.5520524474738833, 0.8280786712108251, -0.5270462766947298"
    })
    void estimatesMatchSciPyAcrossGapsAndTies(String method, double ab, double ac, double bc, double complete) {
        Grid estimate = call("CORR_ESTIMATE", GAPPY, method);
        assertThat(estimate.slice(0, 1, 0, 4)).isEqualTo(range("|A|B|C"));
        assertClose(estimate.slice(1, 4, 1, 4), Grid.ofNumbers(3, 1, ab, ac, ab, 1, bc, ac, bc, 1), 1e-15);
        assertThat(number(
                        call("CORR_ESTIMATE", range("1.2|-0.5", "2.2|0.1", "-0.7|0.1", "3.1|-2", "1|0.8"), method),
                        0,
                        1))
                .isCloseTo(complete, within(1e-15));
    }

    @Test
    void estimatesSurviveLargeMeansAndNameWhatHasNoCorrelation() {
        assertThat(number(
                        call("CORR_ESTIMATE", Grid.ofNumbers(2, 1e15 + 1, 1e200, 1e15 + 2, 3e200, 1e15 + 3, 2e200)),
                        0,
                        1))
                .isCloseTo(0.5, within(1e-15));
        assertThat(call("CORR_ESTIMATE", range("Returns||", "||", "|x|y", "Mon|1|1", "Tue|2|3", "Wed|3|2"), "spearman")
                        .toString())
                .startsWith("[[, x, y], [x, 1, 0.");
        assertThat(refusal("CORR_ESTIMATE", range("A|B", "1|5", "2|5"))).contains("column 2 (\"B\") is always 5");
        assertThat(refusal("CORR_ESTIMATE", range("1|", "2|3", "|4")))
                .contains("one value in the rows that it shares with column 1");
        assertThat(refusal("CORR_ESTIMATE", range("1|2", "oops|3", "4|1"))).contains("row 2, column 1 is \"oops\"");
    }
}
