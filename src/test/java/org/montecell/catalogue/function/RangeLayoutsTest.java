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

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.montecell.catalogue.cell.Grid;
import org.montecell.catalogue.cell.TextSyntax;

/** Tables and matrices as people lay them out. Rows are between semicolons, and @1 to @4 stand for the observations. */
class RangeLayoutsTest {
    private static final Grid INDICES = range("1|0.9|0.7", "0.9|1|0.4", "0.7|0.4|1");

    /** From NumPy's corrcoef. */
    private static final double R12 = -0.7674748927976449;

    private static final double R13 = 0.04961940489948978;
    private static final double R23 = -0.13310871701625046;
    private static final Grid ESTIMATE = Grid.ofNumbers(3, 1, R12, R13, R12, 1, R23, R13, R23, 1);

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2|5|10;@1;@2;@3;@4",
                "7203|6758|9984;@1;@2;@3;@4",
                "0.25|0.5|1;@1;@2;@3;@4",
                "AAPL|7203|MSFT;@1;@2;@3;@4",
                "RY|NA|TD;@1;@2;@3;@4",
                "Date|A|B|C;Field|last|last|last;1/2/24|@1;1/3/24|@2;1/4/24|@3;1/5/24|@4",
                "Yields||;||;2|5|10;@1;@2;@3;@4",
                "Trade Date|A|B|C;45000|@1;45001|@2;45002|@3;45005|@4",
                "Trade Date|2|5|10;45000|@1;45001|@2;45002|@3;45005|@4",
                "TradeDate|A|B|C;45100|@1;45001|@2;45002|@3;45005|@4",
                "Handelstag|A|B|C;45090|@1;45061|@2;45030|@3;45000|@4",
                "|2|5|10;45000|@1;45007|@2;45014|@3;45021|@4",
                "45000|@1;45001|@2;45002|@3;45005|@4",
                "COB|A|B|C;20240130|@1;20240131|@2;20240201|@3;20240202|@4",
                "FY|A|B|C;2021|@1;2022|@2;2023|@3;2024|@4",
                "Obs|A|B|C;1|@1;2|@2;3|@3;4|@4",
                "A|B|C|Value date;@1|45000;@2|45001;@3|45002;@4|45003",
                "A|B|C|When;@1|2024-01-02;@2|2024-01-03;@3|2024-01-04;@4|2024-01-05",
                "Ticker|7203|6758|9984;2-Jan-24|@1;3-Jan-24|@2;4-Jan-24|@3;5-Jan-24|@4",
                "||||;|Day|A|B|C;|Mon|@1;|Tue|@2;|Wed|@3;|Thu|@4",
                "Date|A|B|C;45000|@1;45001|@2;45002|@3;45003|@4;Total|0.005|0.004|0.005",
                "Date|A|B|C;45000|@1;45001|@2;Subtotal|0|-0.01|0.007;45002|@3;45003|@4;|||;Std dev|9|9|9;Source: desk|||",
                "Date|A|B|C;45000|@1;45001|@2;45002|@3;45003|@4;|0.005|0.004|0.005",
                "Desk|A|B|C;Total|@1;Max|@2;Rates|@3;FX|@4;Grand total|0.005|0.004|0.005;Min|-1|-1|-1",
                "Desk|A|B|C;Average|0.00125|0.001|0.00125;Cash|@1;Credit|@2;Rates|@3;FX|@4",
                "2|5|10;1%|-2%|0.5%;@2;@3;@4"
            })
    void onlyObservationsAreEstimatedFrom(String layout) {
        assertClose(entries(call("CORR_ESTIMATE", laidOut(layout))), ESTIMATE, 1e-14);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '>', textBlock = """
            2|5|10;4.11|4.92|4.43;4.21|5.03|4.51;4.15|4.97|4.48;4.19|5.1|4.4     > round numbers in row 1
            1|2|3;0.31|-1.24|0.57;1.73|0.42|-0.88;-0.66|2.15|1.09                > round numbers in row 1
            7203|6758;2501|13010;2512|13100;2490|12950;2505|13020                > round numbers in row 1
            A|B|C;@1;@2;@3;@4;0.005|0.004|0.005                                  > sums of the rows above in row 6
            Desk|A|B|C;Cash|@1;Credit|@2;Rates|@3;Total|@4                       > "Total" in row 5
            Date|A|B|C;45000|@1;45001|@2;45002|@3;Overall|@4                     > "Overall" in row 5
            A|B|C;@1;@2;0.1|-|0.2;@4                                             > row 4, column 2 is a dash
            |5|10;@1;@2;@3;@4                                                    > round numbers in row 1
            oops|-0.013|0.004;@2;@3;@4                                           > row 1, column 1 is "oops"
            X|A;45000|1;45012|3;45012|2;45031|5;45040|4;45059|1;45070|2;45081|7  > column 1 ("X"), which could be dates
            """)
    void whatCouldBeEitherIsRefusedByName(String layout, String message) {
        assertThat(refusal("CORR_ESTIMATE", laidOut(layout))).contains(message);
    }

    /** Each has two variables, and every row is an observation. The correlations are NumPy's. */
    @ParameterizedTest
    @CsvSource(delimiter = '>', textBlock = """
            50|100;50.31|99.12;49.87|101.45;50.66|100.72                 > -0.24405608638649
            1|2;2|1;3|5;4|9;5|7                                          > 0.85042006427076
            1|2;2|1;0|1;3|4                                              > 0.73029674334022
            Dow|Nikkei;38010|33200;38250|33410;38900|33950;39400|34020   > 0.96559804941534
            Consolidated|B;45210|3;31000|1;52000|4                       > 0.99993828073750
            Year to date|B;45210|3;31000|1;52000|4                       > 0.99993828073750
            |A|B;Min 1|1.5|3;Min 2|2.5|1;Min 3|0.5|4 > -0.98198050606197
            A|Total;1.5|3;2.5|1;0.5|4                                    > -0.98198050606197
            """)
    void dataThatOnlyResembleLabelsStayData(String layout, double correlation) {
        Grid estimate = call("CORR_ESTIMATE", laidOut(layout));
        assertThat(number(estimate, estimate.rows() - 1, estimate.columns() - 2))
                .isCloseTo(correlation, within(1e-12));
    }

    @Property(seed = "1", tries = 150)
    void plainReturnsAreNeverTakenForLabels(
            @ForAll @IntRange(min = 5, max = 30) int rows,
            @ForAll @IntRange(min = 2, max = 6) int columns,
            @ForAll long seed) {
        double[] percent = new SplittableRandom(seed)
                .doubles((long) rows * columns, -3, 3)
                .map(x -> Math.rint(100 * x) / 100)
                .toArray();
        assertThat(call("CORR_ESTIMATE", Grid.ofNumbers(columns, percent)).rows())
                .isEqualTo(columns);
    }

    @Test
    void aSummaryIsNoPoint() {
        assertThat(call("DISCREPANCY", range("1st|0.5|0.5", "2nd|0.75|0.25", "3rd|0.25|0.75", "Mean|0.5|0.5")))
                .isEqualTo(call("DISCREPANCY", range("0.5|0.5", "0.75|0.25", "0.25|0.75")));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1|-|-;0.9|1|-;0.7|0.4|1",
                "1|0.9|0.7;\u2013|1|0.4;\u2014|--|1",
                "1|NA|n/a;0.9|1|NaN;0.7|0.4|1",
                "1|0.9|;|1|0.4;0.7||1",
                "|0.9|0.7;0.9||0.4;0.7|0.4|",
                "-|-|-;0.9|-|-;0.7|0.4|-",
                "||;0.9||;0.7|0.4|",
                "|0.9|0.7;||0.4;||",
                "|90|70;90||40;70|40|",
                "A|||;B|0.9||;C|0.7|0.4|",
                "A|B|C;||;0.9||;0.7|0.4|",
                "|A|B|C;A|||;B|90%||;C|70%|40%|",
                "|A|B|C;A|-|90|70;B|-|-|40;C|-|-|-",
                "|2|5|10;2|||;5|0.9||;10|0.7|0.4|",
                "Tenor|0.25|0.5|1;0.25|1||;0.5|0.9|1|;1|0.7|0.4|1",
                "0|2|5|10;2|1|0.9|0.7;5|0.9|1|0.4;10|0.7|0.4|1",
                "2|5|10;1|0.9|0.7;0.9|1|0.4;0.7|0.4|1",
                "7203|1|0.9|0.7;AAPL|0.9|1|0.4;6758|0.7|0.4|1",
                "|A|B|Total;A|1|0.9|0.7;B|0.9|1|0.4;Total|0.7|0.4|1",
                "|A|B|C;A|1|0.9|0.7;B|0.9|1|0.4;C|0.7|0.4|1;Average|0.87|0.77|0.7"
            })
    void everyFunctionReadsAMatrixAsItIsLaidOut(String layout) {
        Grid matrix = laidOut(layout);
        assertThat(entries(call("CORR_REPAIR", matrix))).isEqualTo(INDICES);
        assertThat(call("CORR_CHECK", matrix)).isEqualTo(call("CORR_CHECK", INDICES));
        assertThat(call("RAND_CORRELATED", matrix, 2)).isEqualTo(call("RAND_CORRELATED", INDICES, 2));
        assertThat(call("COPULA", "gaussian; correlation=" + TextSyntax.write(matrix), 2))
                .isEqualTo(call("COPULA", "gaussian; correlation=" + TextSyntax.write(INDICES), 2));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '>', textBlock = """
            1|90|70;90|1|30;70|30|1        > percentages under a diagonal of 1
            1|90|0.5;90|1|-30;0.5|-30|1    > percentages under a diagonal of 1
            100|90%|70;90%|100|30;70|30|100 > row 1, column 2 has a percent sign
            1|0.9|-;0.9|1|0.3;-|0.3|1      > row 1, column 3 is a dash
            1|-|-;0.9|1|-;-|0.3|1          > row 3, column 1 is a dash
            1|0.9|0.7;0.9||0.3;0.7|0.3|1   > row 2, column 2 is blank
            """)
    void aMatrixThatCouldMeanTwoThingsIsRefused(String layout, String message) {
        assertThat(refusal("CORR_REPAIR", laidOut(layout))).contains(message);
    }

    /** An estimate from patchy data can have many entries far beyond 1, and stress can take them all a little past it. */
    @Test
    void entriesBeyondOneAreStillRepaired() {
        Grid patchy = range("1|3.2|0.2|1.1", "3.2|1|12.7|0.4", "0.2|12.7|1|-0.05", "1.1|0.4|-0.05|1");
        assertThat(text(row(call("CORR_CHECK", call("CORR_REPAIR", patchy)), "valid")))
                .isEqualTo("TRUE");
        assertClose(call("CORR_REPAIR", range("1|1.08", "1.08|1")), range("1|1", "1|1"), 1e-12);
    }

    @Property(seed = "1", tries = 30)
    void aRepairedMatrixIsAcceptedOnceRounded(@ForAll @IntRange(min = 3, max = 25) int order, @ForAll long seed) {
        double[] draws = new SplittableRandom(seed).doubles(700, -1, 1).toArray();
        Grid repaired = call(
                "CORR_REPAIR", TestMatrices.of(order, (i, j) -> draws[(int) (26 * Math.min(i, j) + Math.max(i, j))]));
        for (double scale : new double[] {1e4, 1e6, 1e10}) {
            Grid rounded = TestMatrices.of(
                    order, (i, j) -> Math.rint(scale * number(repaired, (int) i - 1, (int) j - 1)) / scale);
            assertClose(TestMatrices.product(call("CORR_ROOT", rounded)), repaired, 3 / scale);
            assertThat(call("RAND_CORRELATED", rounded, 1).columns()).isEqualTo(order);
        }
    }

    @Test
    void roundingExcusesNoMoreThanItCouldCause() {
        String model = "black_scholes; spot=[1,1,1]; vol=0.2; rate=0; correlation=";
        Grid rounded = range("1||", "0.8946|1|", "0.6966|0.3025|1");
        assertThat(text(call("CHECK", model + TextSyntax.write(rounded)))).isEqualTo("ok");
        assertThat(text(row(call("CORR_CHECK", rounded), "problems"))).contains("Rounding explains that");
        assertThat(text(call("CHECK", model + "[[1], [0.895, 1], [0.697, 0.302, 1]]")))
                .contains("MC.CORR_REPAIR");
        assertThat(text(call("CHECK", model + "[[1], [0.894601, 1], [0.6966, 0.3025, 1]]")))
                .contains("MC.CORR_REPAIR");
    }

    private static Grid laidOut(String layout) {
        String[] observations = {"0.01|-0.02|0.005", "-0.01|0.01|0.002", "0.003|0.004|-0.01", "0.002|0.01|0.008"};
        return range(IntStream.range(0, 4)
                .boxed()
                .reduce(layout, (text, k) -> text.replace("@" + (k + 1), observations[k]), String::concat)
                .split(";"));
    }

    /** The last three rows and columns, which leaves out any labels. */
    private static Grid entries(Grid matrix) {
        assertThat(Math.max(matrix.rows(), matrix.columns())).isBetween(3, 4);
        return matrix.slice(matrix.rows() - 3, matrix.rows(), matrix.columns() - 3, matrix.columns());
    }

    @Test
    void aSecondHeaderOrAFooterThatIsUnlikeTheDataIsRefused() {
        String data = "[0.01,-0.02],[-0.01,0.01],[0.02,-0.01],[0,0.02],[-0.02,0.01]";
        assertThat(refusal("CORR_ESTIMATE", "[[A,B],[2,10]," + data + "]"))
                .contains("row 2", "unlike the observations");
        assertThat(refusal(
                        "CORR_ESTIMATE",
                        range(
                                "Date|A|B",
                                "2026-01-05|0.01|-0.02",
                                "2026-01-06|-0.01|0.01",
                                "2026-01-07|0.02|-0.01",
                                "2026-01-08|0|0.02",
                                "2026-01-09|-0.02|0.01",
                                "|0.0158|0.0164")))
                .contains("row 7");
    }
}
