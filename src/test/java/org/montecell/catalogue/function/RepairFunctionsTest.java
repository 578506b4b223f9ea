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

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;
import org.montecell.catalogue.cell.Grid;
import org.montecell.catalogue.cell.Words;
import org.montecell.execution.Job;
import org.montecell.execution.Scheduler;
import org.montecell.math.correlation.repair.problem.RepairMethod;

class RepairFunctionsTest {
    /** Jäckel, section 6.4. */
    private static final Grid STRESSED = range("1|0.9|0.7", "0.9|1|0.3", "0.7|0.3|1");

    private static final Grid LABELLED = range("|A|B|C", "A|1||", "B|0.9|1|", "C|0.7|0.3|1");

    @ParameterizedTest
    @CsvSource({
        "spectral, 0.89402441, 0.69631907, 0.30096904",
        "hypersphere, 0.89457529, 0.69662077, 0.30254360",
        "triangular, 0.89457529, 0.69662077, 0.30254360",
        ", 0.89457529, 0.69662077, 0.30254360"
    })
    void jaeckelsExampleIsReproduced(String method, double a, double b, double c) {
        assertClose(call("CORR_REPAIR", STRESSED, method), Grid.ofNumbers(3, 1, a, b, a, 1, c, b, c, 1), 5e-9);
    }

    @ParameterizedTest
    @CsvFileSource(resources = "repair-distances.csv")
    void theSearchesReachTheLeastDistance(int order, boolean weighted, boolean keeps, double floor, double least) {
        Grid target = wavy(order);
        Grid weights = TestMatrices.of(order, (i, j) -> weighted ? Math.pow(i * j % 7, 2) : 1);
        Grid fixed = TestMatrices.of(order, (i, j) -> keeps && Math.abs(i - j) >= 9 && (i + j) % 5 == 0 ? 1 : 0);
        for (String method : keeps ? List.of("nearest") : List.of("nearest", "hypersphere", "triangular")) {
            Grid repaired = call(
                    "CORR_REPAIR",
                    target,
                    method,
                    weighted ? weights : null,
                    keeps ? fixed : null,
                    "min_eigenvalue=" + floor);
            assertThat(distance(repaired, target, weights)).as(method).isCloseTo(least, within(1e-9));
            assertThat(distance(repaired, target, fixed)).isZero();
            assertThat(number(row(call("CORR_CHECK", repaired), "min_eigenvalue")))
                    .isCloseTo(floor, within(1e-9))
                    .isGreaterThan(floor - 1e-11);
        }
    }

    @Property(seed = "1", tries = 200)
    void everyRepairIsExactlyValidAndStable(
            @ForAll RepairMethod method, @ForAll @IntRange(min = 1, max = 12) int order, @ForAll long seed) {
        Grid repaired = call("CORR_REPAIR", random(order, seed, -1.2, 1.2), Words.of(method));
        assertThat(repaired).isEqualTo(TestMatrices.of(order, (i, j) -> number(repaired, (int) j - 1, (int) i - 1)));
        assertThat(text(row(call("CORR_CHECK", repaired), "valid"))).isEqualTo("TRUE");
        assertThat(call("CORR_REPAIR", repaired, Words.of(method))).isEqualTo(repaired);
    }

    /** About one triangular search in a hundred first comes to rest on a saddle, with a column too few. */
    @Property(seed = "1", tries = 300)
    void anglesAndNewtonsMethodAgree(@ForAll @IntRange(min = 5, max = 14) int order, @ForAll long seed) {
        Grid target = random(order, seed, -1, 1);
        Grid weights = random(order, seed + 1, 0.01, 5);
        Grid nearest = call("CORR_REPAIR", target, "nearest", weights);
        assertClose(call("CORR_REPAIR", target, "hypersphere", weights), nearest, 1e-5);
        assertClose(call("CORR_REPAIR", target, "triangular", weights), nearest, 1e-5);
    }

    /** Every spectrum with the right sum is that of some correlation matrix, so the best one is a projection onto those. */
    @Property(seed = "1", tries = 40)
    void theEigenvalueObjectiveReachesTheNearestSpectrum(
            @ForAll @IntRange(min = 4, max = 12) int order, @ForAll long seed, @ForAll boolean triangular) {
        Grid target = random(order, seed, -1, 1);
        double[] values = TestMatrices.column(call("EIGEN", target), 0);
        double shift = IntStream.rangeClosed(1, order)
                .mapToDouble(k -> (Arrays.stream(values, 0, k).sum() - order) / k)
                .max()
                .orElseThrow();
        Grid repaired = call(
                "CORR_REPAIR", target, triangular ? "triangular" : "hypersphere", null, null, "objective=eigenvalues");
        assertThat(TestMatrices.column(call("EIGEN", repaired), 0))
                .containsExactly(
                        Arrays.stream(values)
                                .map(value -> Math.max(0, value - shift))
                                .toArray(),
                        within(1e-7));
    }

    /** The best fit to the identity is a tight frame, at distance √(n²/rank - n) (Benedetto and Fickus, 2003). */
    @ParameterizedTest
    @CsvSource({"hypersphere, 1", "hypersphere, 2", "hypersphere, 4", "triangular, 3"})
    void aLimitOnTheRankIsHonouredEvenForAValidMatrix(String method, int rank) {
        Grid report = call("CORR_REPORT", TestMatrices.of(7, (i, j) -> 0), method, null, null, "rank=" + rank);
        assertThat(number(row(report, "rank"))).isEqualTo(rank);
        assertThat(number(row(report, "distance"))).isCloseTo(Math.sqrt(49.0 / rank - 7), within(1e-9));
    }

    /** With a and b fixed, c can be no less than ab - √((1 - a²)(1 - b²)). */
    @Test
    void fixedEntriesAreKeptHoweverTheyAreMarked() {
        double least = 0.63 - Math.sqrt(0.19 * 0.51);
        for (Grid fixed : List.of(
                range("|1|1", "||", "||"),
                range("1|0|0", "TRUE|1|0", "yes|0|1"),
                range("|A|B|C", "A|||", "B|1||", "C|1||"),
                range("Keep|||", "|a|b|c", "a|0|1|1", "b|1|0|0", "c|1|0|0", "|||"))) {
            Grid repaired = call("CORR_REPAIR", LABELLED, null, null, fixed);
            assertThat(repaired.slice(1, 2, 0, 4)).isEqualTo(range("A|1|0.9|0.7"));
            assertThat(number(repaired, 2, 3)).isCloseTo(least, within(1e-10));
        }
        assertThat(number(call("CORR_REPAIR", STRESSED, null, range("||", "1||", "1|0|")), 1, 2))
                .isCloseTo(least, within(1e-8));
        assertThat(refusal("CORR_REPAIR", LABELLED, null, null, range("|B|A|C", "B|||", "A|1||", "C|1||")))
                .contains("\"B\" as variable 1");
        assertThat(refusal("CORR_REPAIR", STRESSED, null, null, range("1|1", "1|1")))
                .contains("2 rows by 2 columns", "3 by 3");
        assertThat(refusal("CORR_REPAIR", STRESSED, null, null, STRESSED))
                .contains("fixed at row 1, column 2 is \"0.9\"");
    }

    /** Two variables with a correlation of 1 must agree about a third, so they meet halfway. */
    @Test
    void aCorrelationFixedAtOneIsNoObstacle() {
        assertClose(
                call("CORR_REPAIR", range("1|1|0.2", "1|1|0.6", "0.2|0.6|1"), null, null, range("|1|", "||", "||")),
                range("1|1|0.4", "1|1|0.4", "0.4|0.4|1"),
                1e-10);
    }

    @Test
    void fixedEntriesThatAdmitNoValidMatrixAreRefused() {
        assertThat(refusal("CORR_REPAIR", STRESSED, null, null, TestMatrices.of(3, (i, j) -> 1)))
                .contains("admit no valid matrix", "variables 1, 2, 3", "-0.00735244");
        // A ring of four has no invalid block, but three angles of 26 degrees cannot make one of 154.
        Grid ring = range("1|0.9|0|-0.9", "0.9|1|0.9|0", "0|0.9|1|0.9", "-0.9|0|0.9|1");
        Grid sides = TestMatrices.of(4, (i, j) -> (i + j) % 2);
        assertThat(refusal("CORR_REPAIR", ring, null, null, sides)).contains("admit no valid matrix");
        assertThat(refusal("CORR_REPAIR", STRESSED, null, null, range("|1|", "||", "||"), "min_eigenvalue=0.2"))
                .contains("with min_eigenvalue 0.2", "eigenvalue of 0.1");
    }

    @Test
    void weightsMayBeGivenForEachVariable() {
        assertThat(call("CORR_REPAIR", STRESSED, null, "[1, 2, 5]"))
                .isEqualTo(call("CORR_REPAIR", STRESSED, null, range("0|2|5", "2|0|10", "5|10|0")));
        assertThat(refusal("CORR_REPAIR", STRESSED, null, range("|1|1", "||-1", "||")))
                .contains("entry (3, 2) is -1");
        assertThat(refusal("CORR_REPAIR", STRESSED, null, range("|1|1", "2||1", "||")))
                .contains("weights", "symmetric");
        assertThat(refusal("CORR_REPAIR", STRESSED, null, range("|1|1", "||", "||")))
                .contains("row 2, column 3 is blank");
        assertThat(refusal("CORR_REPAIR", STRESSED, null, "[1, 1, 1e9]")).contains("limit on their ratio");
    }

    /** Equal correlations among n variables are valid down to -1/(n - 1). Beside a fixed ρ, two equal ones reach √((1 + ρ)/2). */
    @Test
    void shrinkingStopsAtTheEdgeOfValidity() {
        Grid report = call("CORR_REPORT", TestMatrices.of(5, (i, j) -> -0.5), "shrink");
        assertThat(number(row(report, "shrinkage"))).isCloseTo(0.5, within(1e-14));
        assertClose(
                call(
                        "CORR_REPAIR",
                        range("1|0.28|0.9", "0.28|1|0.9", "0.9|0.9|1"),
                        "shrink",
                        null,
                        range("1|1|", "1|1|", "||")),
                range("1|0.28|0.8", "0.28|1|0.8", "0.8|0.8|1"),
                1e-12);
        assertThat(refusal("CORR_REPAIR", STRESSED, "shrink", null, range("|1|1", "||", "||")))
                .contains("Use nearest");
    }

    @Test
    void theReportSaysWhatMoved() {
        Grid report = call("CORR_REPORT", LABELLED);
        assertThat(Math.pow(number(row(report, "distance")), 2)).isCloseTo(9.46332e-5, within(5e-11));
        assertThat(number(row(report, "largest_change"))).isCloseTo(0.9 - 0.89457529, within(5e-9));
        assertThat(number(row(report, "min_eigenvalue_before"))).isCloseTo(-0.00735244, within(5e-9));
        assertThat(report.toString())
                .contains(
                        "[converged, TRUE]",
                        "[largest_change_row, A]",
                        "[largest_change_column, B]",
                        "[adjustments, none]");
        assertThat(text(row(call("CORR_REPORT", range("1|1.2", "1.204|0.999")), "adjustments")))
                .contains("asymmetry", "entry (2, 2) is 0.999", "beyond ±1");
        assertThat(call("CORR_REPORT", range("1|0.5", "0.5|1")).toString())
                .contains("[distance, 0]", "[iterations, 0]");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            nearest     |           | rank=2                      | cannot honour rank. Use spectral or hypersphere or triangular
            nearest     |           | objective=eigenvalues       | cannot honour objective=eigenvalues
            spectral    | [1, 2, 3] |                             | cannot honour weights
            spectral    |           | tolerance=1e-6              | cannot honour tolerance
            shrink      |           | max_iterations=9            | cannot honour max_iterations
            hypersphere | [1, 2, 3] | objective=eigenvalues       | cannot honour weights
            hypersphere |           | rank=2; min_eigenvalue=0.01 | leaves an eigenvalue of 0
            hypersphere |           | rank=4                      | not exceed the order, 3
            nearest     |           | min_eigenvalue=1            | below 1
            nearest     |           | max_iterations=1            | did not converge in 1 iterations
            triangular  |           | max_iterations=2            | did not converge in 2 iterations
            """)
    void nothingIsQuietlyIgnoredOrApproximated(String method, String weights, String options, String message) {
        assertThat(refusal("CORR_REPAIR", STRESSED, method, weights, null, options))
                .contains(message);
    }

    @Test
    void theBitsDoNotDependOnTheThreads() {
        List<Grid> arguments = List.of(wavy(400));
        try (Scheduler threads = new Scheduler(3)) {
            Grid shared = threads.newJob().run(job -> RepairFunctions.REPAIR.call(arguments, job, List::of));
            assertThat(shared.equals(RepairFunctions.REPAIR.call(arguments, Job.singleThreaded(), List::of)))
                    .isTrue();
        }
    }

    private static Grid wavy(int order) {
        return TestMatrices.of(
                order,
                (i, j) -> Math.min(1, 0.5 + 0.5 * Math.exp(-0.05 * Math.abs(i - j)) + 0.15 * Math.sin(i * j + i + j)));
    }

    private static Grid random(int order, long seed, double least, double most) {
        double[] draws = new SplittableRandom(seed).doubles(256, least, most).toArray();
        return TestMatrices.of(order, (i, j) -> draws[(int) (15 * Math.min(i, j) + Math.max(i, j))]);
    }
}
