package org.montecell.math.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.montecell.math.check.InvalidInputException;
import org.montecell.math.expression.Expression;
import org.montecell.math.expression.Graph;
import org.montecell.math.expression.Program;
import org.montecell.math.kernel.Workspace;

class FormulaTest {
    private static final double[] SERIES = {3, -1, 4, 2};
    private static final double X = 1.25;

    /** A formula's text, and its value worked out directly. */
    record Sample(String text, double value) {}

    /** X is 1.25, and S is the series 3, -1, 4, 2. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            =1+2*3-4/8                   | 6.5
            -2^2                         | 4
            2^3^2                        | 64
            2^-1+50%                     | 1
            (-X)^3                       | -1.953125
            4^x                          | 5.656854249492381
            1+1=2                        | 1
            (X>=1.25)+(X<=1)*2+(X<>1)*4  | 5
            IF(X>2;LN(-X);7)             | 7
            MAX(S-3,0.5)                 | 1
            SUM(EMAX(S-2,0))             | 3
            SUM(CLAMP(S,0,3))            | 8
            AVERAGE(S)*COUNT(S)          | 8
            PRODUCT(S)+MIN(S)            | -25
            GEOMEAN(ABS(S))^4            | 24
            FIRST(S)+10*LAST(S)+100*INDEX(S,1+2) | 423
            SUM(CUMSUM(S))+SUM(CUMMAX(S))| 33
            SUM(ONCE(S>3)*S)+SUM(ONCE(S>9)) | 4
            AND(S>-2)+2*AND(S>0)+4*OR(S<0)+8*NOT(TRUE) | 5
            LET(a,X*4,b,a+1,a*b)         | 30
            INT(-X)+SIGN(-X)+NORMSDIST(0)| -2.5
            """)
    void formulasMeanWhatTheyDoInASpreadsheet(String text, double expected) {
        assertThat(evaluate(text, X)).isCloseTo(expected, within(1e-13));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1+*2            | at character 3 ("*2"): a number, a name or ( is expected
            MAX(X,1         | at its end: an operator, a comma or ) is expected
            2 X             | at character 3 ("X"): an operator is expected
            1+spot          | at character 3 ("spot"): the name SPOT is unknown
            X*EXEC(1)       | at character 3 ("EXEC(1)"): the function EXEC is unknown
            SQRT(1,2)       | SQRT takes 1 argument, not 2
            INDEX(S,5)      | at character 9 ("5)"): the index is 5
            INDEX(S,X)      | needs a fixed number
            SUM(MAX(S-1,0)) | use EMAX
            LET(1,2,3)      | LET needs a name
            1e999           | too large
            """)
    void errorsPointToThePosition(String text, String message) {
        assertThatThrownBy(() -> evaluate(text, X))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageStartingWith("payoff ")
                .hasMessageContaining(message);
    }

    @Test
    void nestingAndLengthAreLimited() {
        assertThat(evaluate("(".repeat(64) + "X" + ")".repeat(64), X)).isEqualTo(X);
        assertThatThrownBy(() -> evaluate("ABS(".repeat(65) + "X" + ")".repeat(65), X))
                .hasMessageContaining("limit of 64");
        assertThat(evaluate("X" + "+X".repeat(400), X)).isEqualTo(401 * X);
        assertThatThrownBy(() -> evaluate("X" + "+X".repeat(401), X)).hasMessageContaining("limit of 400 operators");
    }

    @Provide
    Arbitrary<Sample> samples() {
        Arbitrary<Sample> leaf = Arbitraries.oneOf(
                Arbitraries.just(new Sample("x", X)),
                Arbitraries.integers().between(1, 9).map(n -> new Sample("" + n, n)));
        return Arbitraries.recursive(
                () -> leaf,
                inner -> Combinators.combine(
                                Arbitraries.oneOf(leaf, inner),
                                inner,
                                Arbitraries.integers().between(0, 5))
                        .as((a, b, kind) -> switch (kind) {
                            case 0 -> new Sample("(" + a.text + " + " + b.text + ")", a.value + b.value);
                            case 1 -> new Sample("(" + a.text + "-" + b.text + "*2)", a.value - b.value * 2);
                            case 2 -> new Sample("(" + a.text + "*" + b.text + ")", a.value * b.value);
                            case 3 ->
                                new Sample("(" + a.text + "/(1+" + b.text + "^2))", a.value / (1 + b.value * b.value));
                            case 4 -> new Sample("max(" + a.text + ", -" + b.text + ")", Math.max(a.value, -b.value));
                            default ->
                                new Sample(
                                        "If(" + a.text + "<" + b.text + "," + a.text + ",x)",
                                        a.value < b.value ? a.value : X);
                        }),
                1,
                5);
    }

    @Property(seed = "1", tries = 500)
    void randomFormulasGiveTheirDirectValue(@ForAll("samples") Sample sample) {
        assertThat(evaluate(sample.text(), X) + 0.0).isEqualTo(sample.value() + 0.0);
    }

    @Property(seed = "1", tries = 3000)
    void garbageIsRefusedOrEvaluatedAndNothingElse(
            @ForAll
                    @StringLength(max = 10)
                    @Chars({'X', 'S', '1', '.', 'e', '(', ')', ',', '+', '-', '^', '%', '<', '=', ' ', '"'})
                    String text) {
        try {
            assertThat(Double.valueOf(evaluate(text, X))).isEqualTo(Double.valueOf(evaluate(" " + text + " ", X)));
        } catch (InvalidInputException refused) {
            assertThat(refused).hasMessageMatching("payoff at (its end|character \\d+).*");
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "X^3/(1+X)",
                "EXP(-X)*LN(X)+SQRT(X)",
                "MAX(X,2-X)*MIN(X,3)-ABS(1-X)",
                "NORMSDIST(X)*IF(X>1,X*X,7)"
            })
    void theGradientMatchesADifference(String text) {
        Graph graph = new Graph();
        Expression slope = new Expression(graph, compile(text, graph))
                .gradient(List.of(new Expression(graph, graph.input(0))))
                .get(0);
        assertThat(run(graph, slope.node(), X))
                .isCloseTo((evaluate(text, X + 1e-6) - evaluate(text, X - 1e-6)) / 2e-6, within(1e-8));
    }

    private static double evaluate(String text, double x) {
        Graph graph = new Graph();
        return run(graph, compile(text, graph), x);
    }

    private static double run(Graph graph, int node, double x) {
        double[] out = new double[1];
        new Program(graph, node).run(index -> new double[] {index == 0 ? x : SERIES[index - 1]}, new Workspace(1), out);
        return out[0];
    }

    private static int compile(String text, Graph graph) {
        Map<String, Term> names = Map.of(
                "X", Term.single(graph.input(0)), "S", Term.series(SERIES.length, date -> graph.input(1 + date)));
        FormulaText formula = FormulaText.parse("payoff", text);
        return new Compiler(formula, graph, new Vocabulary() {
                    @Override
                    public Optional<Term> name(String name) {
                        return Optional.ofNullable(names.get(name));
                    }

                    @Override
                    public Optional<Term> call(Syntax.Call call, Arguments compiler) {
                        return Optional.empty();
                    }

                    @Override
                    public String listing() {
                        return "X, S";
                    }
                })
                .compile(formula.tree())
                .at(0);
    }
}
