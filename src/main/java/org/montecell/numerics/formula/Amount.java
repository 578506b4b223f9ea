package org.montecell.numerics.formula;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.montecell.numerics.Normal;

/** A node of a graph, with arithmetic that reads as the formula does. It stands for a value on each path. */
public record Amount(Graph graph, int node) {
    public static Amount of(Graph graph, double value) {
        return new Amount(graph, graph.constant(value));
    }

    public Amount plus(Amount other) {
        return with(Operation.ADD, other);
    }

    public Amount plus(double other) {
        return plus(of(graph, other));
    }

    public Amount minus(Amount other) {
        return with(Operation.SUBTRACT, other);
    }

    public Amount minus(double other) {
        return minus(of(graph, other));
    }

    public Amount times(Amount other) {
        return with(Operation.MULTIPLY, other);
    }

    public Amount times(double other) {
        return times(of(graph, other));
    }

    public Amount over(Amount other) {
        return with(Operation.DIVIDE, other);
    }

    public Amount over(double other) {
        return over(of(graph, other));
    }

    public Amount max(Amount other) {
        return with(Operation.MAX, other);
    }

    public Amount min(Amount other) {
        return with(Operation.MIN, other);
    }

    public Amount clamp(double low, double high) {
        return max(of(graph, low)).min(of(graph, high));
    }

    public Amount positivePart() {
        return max(of(graph, 0));
    }

    /** 1 where this is positive, else 0. */
    public Amount step() {
        return apply(Operation.STEP);
    }

    /** An operation of one operand. */
    public Amount apply(Operation operation) {
        return new Amount(graph, graph.apply(operation, node));
    }

    /** The first amount where this is not 0, else the second. */
    public Amount choose(Amount yes, Amount no) {
        return new Amount(graph, graph.apply(Operation.SELECT, node, yes.node, no.node));
    }

    /** The derivative in each of the inputs, by one backward sweep. A step has none. */
    public List<Amount> gradient(List<Amount> inputs) {
        Map<Integer, Amount> slopes = new HashMap<>(Map.of(node, of(graph, 1)));
        for (int current = node; current >= 0; current--) {
            Amount slope = slopes.get(current);
            if (slope != null && graph.node(current) instanceof Graph.Step step) {
                List<Amount> shares = new Amount(graph, current).shares(step, slope);
                int[] operands = {step.a(), step.b(), step.c()};
                for (int i = 0; i < shares.size(); i++) {
                    slopes.merge(operands[i], shares.get(i), Amount::plus);
                }
            }
        }
        return inputs.stream()
                .map(input -> slopes.getOrDefault(input.node, of(graph, 0)))
                .toList();
    }

    /** What this node's slope passes back to each operand. */
    private List<Amount> shares(Graph.Step step, Amount slope) {
        Amount a = new Amount(graph, step.a());
        Amount b = new Amount(graph, step.b());
        Amount zero = of(graph, 0);
        return switch (step.operation()) {
            case ADD -> List.of(slope, slope);
            case SUBTRACT -> List.of(slope, zero.minus(slope));
            case MULTIPLY -> List.of(slope.times(b), slope.times(a));
            case DIVIDE -> List.of(slope.over(b), zero.minus(slope.times(this).over(b)));
            case MAX, MIN -> {
                Amount first = slope.times((step.operation() == Operation.MAX ? a.minus(b) : b.minus(a)).step());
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

    private Amount with(Operation operation, Amount other) {
        return new Amount(graph, graph.apply(operation, node, other.node));
    }
}
