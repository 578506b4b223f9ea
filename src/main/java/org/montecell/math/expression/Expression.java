package org.montecell.math.expression;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.montecell.math.numerics.Normal;

/** A node of a graph, with arithmetic that reads as the formula does. It stands for a value on each path. */
public record Expression(Graph graph, int node) {
    public static Expression of(Graph graph, double value) {
        return new Expression(graph, graph.constant(value));
    }

    public Expression plus(Expression other) {
        return with(Operation.ADD, other);
    }

    public Expression plus(double other) {
        return plus(of(graph, other));
    }

    public Expression minus(Expression other) {
        return with(Operation.SUBTRACT, other);
    }

    public Expression minus(double other) {
        return minus(of(graph, other));
    }

    public Expression times(Expression other) {
        return with(Operation.MULTIPLY, other);
    }

    public Expression times(double other) {
        return times(of(graph, other));
    }

    public Expression over(Expression other) {
        return with(Operation.DIVIDE, other);
    }

    public Expression over(double other) {
        return over(of(graph, other));
    }

    public Expression max(Expression other) {
        return with(Operation.MAX, other);
    }

    public Expression min(Expression other) {
        return with(Operation.MIN, other);
    }

    public Expression clamp(double low, double high) {
        return max(of(graph, low)).min(of(graph, high));
    }

    public Expression positivePart() {
        return max(of(graph, 0));
    }

    /** 1 where this is positive, else 0. */
    public Expression step() {
        return apply(Operation.STEP);
    }

    /** An operation of one operand. */
    public Expression apply(Operation operation) {
        return new Expression(graph, graph.apply(operation, node));
    }

    /** The first amount where this is not 0, else the second. */
    public Expression choose(Expression yes, Expression no) {
        return new Expression(graph, graph.apply(Operation.SELECT, node, yes.node, no.node));
    }

    /** The derivative in each of the inputs, by one backward sweep. A step has none. */
    public List<Expression> gradient(List<Expression> inputs) {
        Map<Integer, Expression> slopes = new HashMap<>(Map.of(node, of(graph, 1)));
        for (int current = node; current >= 0; current--) {
            Expression slope = slopes.get(current);
            if (slope != null && graph.node(current) instanceof Node.Step step) {
                List<Expression> shares = new Expression(graph, current).shares(step, slope);
                int[] operands = {step.a(), step.b(), step.c()};
                for (int i = 0; i < shares.size(); i++) {
                    slopes.merge(operands[i], shares.get(i), Expression::plus);
                }
            }
        }
        return inputs.stream()
                .map(input -> slopes.getOrDefault(input.node, of(graph, 0)))
                .toList();
    }

    /** The indices of the inputs that it depends on. */
    public List<Integer> inputs() {
        return ancestors().stream()
                .filter(ancestor -> graph.node(ancestor) instanceof Node.External)
                .mapToObj(ancestor -> ((Node.External) graph.node(ancestor)).index())
                .toList();
    }

    /** Amounts that change sign wherever it has a kink or a jump, the innermost first. */
    public List<Expression> switches() {
        List<Expression> switches = new ArrayList<>();
        ancestors().stream().forEach(ancestor -> {
            if (graph.node(ancestor) instanceof Node.Step step) {
                Expression a = new Expression(graph, step.a());
                switch (step.operation()) {
                    case MAX, MIN -> switches.add(a.minus(new Expression(graph, step.b())));
                    case ABS, STEP -> switches.add(a);
                    case FLOOR ->
                        switches.add(a.minus(new Expression(graph, ancestor)).minus(0.5));
                    default -> {}
                }
            }
        });
        return switches;
    }

    /** This node, and those that it is computed from. */
    private BitSet ancestors() {
        BitSet found = new BitSet();
        found.set(node);
        for (int current = node; current >= 0; current = found.previousSetBit(current - 1)) {
            if (graph.node(current) instanceof Node.Step step) {
                IntStream.of(step.a(), step.b(), step.c()).forEach(found::set);
            }
        }
        return found;
    }

    /** What this node's slope passes back to each operand. */
    private List<Expression> shares(Node.Step step, Expression slope) {
        Expression a = new Expression(graph, step.a());
        Expression b = new Expression(graph, step.b());
        Expression zero = of(graph, 0);
        return switch (step.operation()) {
            case ADD -> List.of(slope, slope);
            case SUBTRACT -> List.of(slope, zero.minus(slope));
            case MULTIPLY -> List.of(slope.times(b), slope.times(a));
            case DIVIDE -> List.of(slope.over(b), zero.minus(slope.times(this).over(b)));
            case MAX, MIN -> {
                Expression first = slope.times((step.operation() == Operation.MAX ? a.minus(b) : b.minus(a)).step());
                yield List.of(first, slope.minus(first));
            }
            case ABS -> List.of(slope.times(a.step().times(2).minus(1)));
            case SQRT -> List.of(step().choose(slope.over(times(2)), zero));
            case EXP -> List.of(slope.times(this));
            case LN -> List.of(slope.over(a));
            case NORMAL_CDF ->
                List.of(slope.times(a.times(a).times(-0.5).apply(Operation.EXP)).times(Normal.density(0)));
            case FLOOR, STEP -> List.of();
            case SELECT -> List.of(zero, a.choose(slope, zero), a.choose(zero, slope));
        };
    }

    private Expression with(Operation operation, Expression other) {
        return new Expression(graph, graph.apply(operation, node, other.node));
    }
}
