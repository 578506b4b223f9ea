package org.montecell.functions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.montecell.Formulas.call;
import static org.montecell.Formulas.number;
import static org.montecell.Formulas.range;
import static org.montecell.Formulas.refusal;
import static org.montecell.Formulas.row;
import static org.montecell.Formulas.text;

import java.util.SplittableRandom;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.montecell.cell.Grid;
import org.montecell.cell.Words;
import org.montecell.correlation.CorrelationRepair;

class CorrelationFunctionsTest {
    /** Jäckel, section 6.4. */
    private static final Grid STRESSED = range("1|0.9|0.7", "0.9|1|0.3", "0.7|0.3|1");

    @ParameterizedTest
    @CsvSource({"spectral, 0.89402441, 0.69631907, 0.30096904", "hypersphere, 0.89457529, 0.69662077, 0.30254360"})
    void jaeckelsExampleIsReproduced(String method, double first, double second, double third) {
        Grid repaired = call("CORR_REPAIR", STRESSED, method);
        assertThat(new double[] {number(repaired, 0, 1), number(repaired, 0, 2), number(repaired, 1, 2)})
                .containsExactly(new double[] {first, second, third}, within(5e-9));
    }

    /** The least distances come from Dykstra's projections in SciPy. */
    @ParameterizedTest
    @CsvSource({"20, 1.3051310716", "50, 3.9702641186", "100, 8.4763344709"})
    void hypersphereReachesTheLeastDistance(int order, double least) {
        Grid target = matrix(
                order,
                (i, j) -> Math.min(1, 0.5 + 0.5 * Math.exp(-0.05 * Math.abs(i - j)) + 0.15 * Math.sin(i * j + i + j)));
        Grid repaired = call("CORR_REPAIR", target, "hypersphere");
        double squares = IntStream.range(0, order * order)
                .mapToDouble(
                        k -> Math.pow(number(repaired, k / order, k % order) - number(target, k / order, k % order), 2))
                .sum();
        assertThat(Math.sqrt(squares)).isCloseTo(least, within(1e-9));
    }

    @Property(seed = "1", tries = 150)
    void everyRepairIsExactlyValidAndStable(
            @ForAll CorrelationRepair.Method method,
            @ForAll @IntRange(min = 1, max = 12) int order,
            @ForAll long seed) {
        double[] draws = new SplittableRandom(seed).doubles(200, -1.2, 1.2).toArray();
        Grid repaired = call(
                "CORR_REPAIR",
                matrix(order, (i, j) -> draws[(int) (13 * Math.min(i, j) + Math.max(i, j))]),
                Words.of(method));
        assertThat(repaired).isEqualTo(matrix(order, (i, j) -> number(repaired, (int) j - 1, (int) i - 1)));
        assertThat(text(row(call("CORR_CHECK", repaired), "valid"))).isEqualTo("TRUE");
        assertThat(call("CORR_REPAIR", repaired, Words.of(method))).isEqualTo(repaired);
    }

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
        assertThat(refusal("CORR_REPAIR", range("1|0.5|0", "0.5|1|", "0|0.1|1")))
                .contains("row 2, column 3 is blank");
        assertThat(refusal("CORR_REPAIR", range("|0.5|0", "0.5|1|0", "0|0|1"))).contains("row 1, column 1 is blank");
        assertThat(refusal("CORR_REPAIR", range("1|n/a", "0.5|1"))).contains("row 1, column 2 is \"n/a\"");
        assertThat(refusal("CORR_REPAIR", range("1|0.5", "-0.5|1")))
                .contains("entry (1, 2) is 0.5 and entry (2, 1) is -0.5");
        assertThat(refusal("CORR_REPAIR", range("0.04|0.01", "0.01|0.09"))).contains("covariance matrix");
        assertThat(refusal("CORR_REPAIR", range("|B|A", "A|1|0", "B|0|1"))).contains("same order");
        assertThat(refusal("CORR_REPAIR", STRESSED, "spectrum")).contains("Did you mean spectral?");
        assertThat(refusal("CORR_CHECK", Grid.ofNumbers(2001, new double[2001 * 2001])))
                .contains("order 2,001", "2,000");
    }

    /** A unit diagonal, and entries given by their row and column from 1. */
    private static Grid matrix(int order, DoubleBinaryOperator entry) {
        return Grid.ofNumbers(
                order,
                IntStream.range(0, order * order)
                        .mapToDouble(
                                k -> k / order == k % order ? 1 : entry.applyAsDouble(k / order + 1, k % order + 1))
                        .toArray());
    }
}
