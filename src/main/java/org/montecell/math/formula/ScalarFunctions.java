package org.montecell.math.formula;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;
import org.montecell.math.expression.Graph;
import org.montecell.math.expression.Operation;

/** The operators, and the functions that apply to a series date by date. */
final class ScalarFunctions {
    static final String NAMES = "IF, NOT, ABS, SIGN, INT, SQRT, EXP, LN, POWER, NORMSDIST, EMAX, EMIN, CLAMP";

    private static final int MAX_WHOLE_POWER = 1024;

    private final Graph graph;

    /** How many arguments a function takes, and its node given theirs. */
    private record Definition(int least, int most, ToIntFunction<int[]> node) {}

    ScalarFunctions(Graph graph) {
        this.graph = graph;
    }

    Optional<Term> compile(Syntax.Call call, Arguments compiler) {
        return Optional.ofNullable(definition(call.name())).map(definition -> {
            List<Term> arguments = compiler.of(call, definition.least(), definition.most());
            IntUnaryOperator nodeAt = date -> definition
                    .node()
                    .applyAsInt(
                            arguments.stream().mapToInt(term -> term.at(date)).toArray());
            return arguments.stream()
                    .filter(Term::isSeries)
                    .findFirst()
                    .map(series -> Term.series(series.size(), nodeAt))
                    .orElseGet(() -> Term.single(nodeAt.applyAsInt(0)));
        });
    }

    private @Nullable Definition definition(String name) {
        return switch (name) {
            case "+" -> direct(2, Operation.ADD);
            case "-" -> new Definition(1, 2, x -> x.length == 1 ? minus(graph.constant(0), x[0]) : minus(x[0], x[1]));
            case "*" -> direct(2, Operation.MULTIPLY);
            case "/" -> direct(2, Operation.DIVIDE);
            case "^", "POWER" -> new Definition(2, 2, x -> power(x[0], x[1]));
            case ">" -> new Definition(2, 2, x -> greater(x[0], x[1]));
            case "<" -> new Definition(2, 2, x -> greater(x[1], x[0]));
            case ">=" -> new Definition(2, 2, x -> not(greater(x[1], x[0])));
            case "<=" -> new Definition(2, 2, x -> not(greater(x[0], x[1])));
            case "<>" -> new Definition(2, 2, x -> truth(minus(x[0], x[1])));
            case "=" -> new Definition(2, 2, x -> not(truth(minus(x[0], x[1]))));
            case "IF" ->
                new Definition(
                        2,
                        3,
                        x -> graph.apply(Operation.SELECT, truth(x[0]), x[1], x.length > 2 ? x[2] : graph.constant(0)));
            case "NOT" -> new Definition(1, 1, x -> not(truth(x[0])));
            case "ABS" -> direct(1, Operation.ABS);
            case "SIGN" ->
                new Definition(1, 1, x -> minus(greater(x[0], graph.constant(0)), greater(graph.constant(0), x[0])));
            case "INT" -> direct(1, Operation.FLOOR);
            case "SQRT" -> direct(1, Operation.SQRT);
            case "EXP" -> direct(1, Operation.EXP);
            case "LN" -> direct(1, Operation.LN);
            case "NORMSDIST" -> direct(1, Operation.NORMAL_CDF);
            case "EMAX" ->
                new Definition(
                        2,
                        255,
                        x -> Arrays.stream(x)
                                .reduce((a, b) -> graph.apply(Operation.MAX, a, b))
                                .orElseThrow());
            case "EMIN" ->
                new Definition(
                        2,
                        255,
                        x -> Arrays.stream(x)
                                .reduce((a, b) -> graph.apply(Operation.MIN, a, b))
                                .orElseThrow());
            case "CLAMP" ->
                new Definition(3, 3, x -> graph.apply(Operation.MIN, graph.apply(Operation.MAX, x[0], x[1]), x[2]));
            default -> null;
        };
    }

    /** 1 where the node is not 0. */
    int truth(int node) {
        return graph.apply(Operation.STEP, graph.apply(Operation.ABS, node));
    }

    private Definition direct(int arguments, Operation operation) {
        return new Definition(arguments, arguments, x -> graph.apply(operation, x));
    }

    private int minus(int a, int b) {
        return graph.apply(Operation.SUBTRACT, a, b);
    }

    private int greater(int a, int b) {
        return graph.apply(Operation.STEP, minus(a, b));
    }

    private int not(int truth) {
        return minus(graph.constant(1), truth);
    }

    /** A fixed whole power is repeated multiplication, which a negative base allows. */
    private int power(int base, int exponent) {
        double fixed = graph.valueOf(exponent).orElse(Double.NaN);
        if (fixed == 0.5) {
            return graph.apply(Operation.SQRT, base);
        }
        if (fixed != Math.rint(fixed) || Math.abs(fixed) > MAX_WHOLE_POWER) {
            return graph.apply(
                    Operation.EXP, graph.apply(Operation.MULTIPLY, exponent, graph.apply(Operation.LN, base)));
        }
        int result = graph.constant(1);
        int square = base;
        for (int bits = (int) Math.abs(fixed); bits > 0; bits >>= 1) {
            result = (bits & 1) == 1 ? graph.apply(Operation.MULTIPLY, result, square) : result;
            square = graph.apply(Operation.MULTIPLY, square, square);
        }
        return fixed < 0 ? graph.apply(Operation.DIVIDE, graph.constant(1), result) : result;
    }
}
