package org.montecell.catalogue.function;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.montecell.Formulas.call;
import static org.montecell.Formulas.number;
import static org.montecell.Formulas.range;
import static org.montecell.Formulas.refusal;
import static org.montecell.Formulas.row;
import static org.montecell.catalogue.function.TestMatrices.assertClose;

import java.util.SplittableRandom;
import java.util.function.BiPredicate;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.montecell.catalogue.cell.Grid;
import org.montecell.catalogue.cell.GridBuilder;
import org.montecell.catalogue.cell.Value;

/** Repairs of matrices in which a pair has no value. */
class CompletionTest {
    private static final Grid GAPPED = range("1|0.9|0.7", "0.9|1|", "0.7||1");

    /** With no partial correlation, it is the product of the two others. A 0 there would make the matrix invalid. */
    @ParameterizedTest
    @ValueSource(strings = {"nearest", "spectral", "hypersphere", "triangular", "shrink"})
    void aMissingPairTakesWhatTheOthersImply(String method) {
        assertClose(call("CORR_REPAIR", GAPPED, method), range("1|0.9|0.7", "0.9|1|0.63", "0.7|0.63|1"), 1e-14);
        assertThat(call("CORR_REPORT", GAPPED, method).toString()).contains("[distance, 0]", "[completed_pairs, 1]");
    }

    @Test
    void neighboursAloneGiveAMarkovChain() {
        Grid chain = TestMatrices.of(12, (i, j) -> Math.pow(0.99, Math.abs(i - j)));
        assertClose(call("CORR_REPAIR", without(chain, (i, j) -> Math.abs(i - j) > 1)), chain, 1e-11);
    }

    /** The inverse has a 0 at each missing pair just when the determinant is largest. */
    @Property(seed = "1", tries = 60)
    void theGivenEntriesStayAndTheDeterminantIsLargest(
            @ForAll @IntRange(min = 3, max = 12) int order, @ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Grid whole = call(
                "CORR_ESTIMATE",
                Grid.ofNumbers(order, random.doubles((order + 3L) * order).toArray()));
        double[] draws = random.doubles(144).toArray();
        BiPredicate<Integer, Integer> missing =
                (i, j) -> !i.equals(j) && draws[12 * Math.min(i, j) + Math.max(i, j)] < 0.4;
        Grid completed = call("CORR_REPAIR", without(whole, missing));
        RealMatrix inverse = MatrixUtils.inverse(MatrixUtils.createRealMatrix(TestMatrices.rows(completed)));
        for (int i = 0; i < order; i++) {
            for (int j = 0; j < i; j++) {
                if (missing.test(i, j)) {
                    assertThat(inverse.getEntry(i, j)).isCloseTo(0, within(1e-8));
                } else {
                    assertThat(number(completed, i, j)).isEqualTo(number(whole, i, j));
                }
            }
        }
    }

    /** The first three are Jäckel's stressed matrix. A fourth variable with free entries adds nothing to its repair. */
    @ParameterizedTest
    @ValueSource(strings = {"nearest", "hypersphere"})
    void aMissingPairIsFreeInARepair(String method) {
        Grid repaired = call("CORR_REPAIR", range("1|||", "0.9|1||", "0.7|0.3|1|", "0.95|||1"), method);
        assertClose(repaired.slice(1, 3, 0, 2), range("0.89457529|1", "0.69662077|0.30254360"), 1e-7);
        assertThat(number(repaired, 3, 0)).isCloseTo(0.95, within(1e-7));
    }

    @Test
    void aSingularMatrixIsCompletedToo() {
        assertClose(
                call("CORR_REPAIR", range("1||", "1|1|", "0.4||1")), range("1|1|0.4", "1|1|0.4", "0.4|0.4|1"), 1e-7);
    }

    @Test
    void theOtherArgumentsStillHold() {
        Grid floored = call(
                "CORR_REPAIR",
                GAPPED,
                null,
                range("-|1|2", "-|-|", "-|-|-"),
                TestMatrices.of(3, (i, j) -> 1),
                "min_eigenvalue=0.08");
        assertThat(floored.slice(0, 1, 0, 3)).isEqualTo(range("1|0.9|0.7"));
        assertThat(number(floored, 1, 2)).isCloseTo(0.63 / 0.92, within(1e-12));
        assertThat(number(row(call("CORR_REPORT", GAPPED, "hypersphere", null, null, "rank=2"), "distance")))
                .isCloseTo(0, within(1e-7));
    }

    @Test
    void onlyARepairCompletesAndOnlyWithinItsLimit() {
        assertThat(refusal("RAND_CORRELATED", GAPPED, 1))
                .contains("row 2, column 3 has no value", "MC.CORR_REPAIR completes");
        assertThat(refusal("CORR_REPAIR", without(TestMatrices.of(50, (i, j) -> 0), (i, j) -> Math.abs(i - j) > 1)))
                .contains("limit of 1,000");
    }

    private static Grid without(Grid matrix, BiPredicate<Integer, Integer> missing) {
        GridBuilder grid = new GridBuilder();
        for (int i = 0; i < matrix.rows(); i++) {
            for (int j = 0; j < matrix.columns(); j++) {
                grid.add(missing.test(i, j) ? Value.Blank.CELL : matrix.get(i, j));
            }
            grid.endRow();
        }
        return grid.build();
    }
}
