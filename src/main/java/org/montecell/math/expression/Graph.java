package org.montecell.math.expression;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.montecell.execution.Job;
import org.montecell.execution.MemoryUse;
import org.montecell.math.check.Decimals;
import org.montecell.math.check.InvalidInputException;
import org.montecell.math.kernel.Workspace;

/** The operations of a formula, as they are compiled. A node is an int. Equal nodes are shared, and constants folded. */
public final class Graph {
    private static final int MAX_NODES = 500_000;
    private static final int REQUESTS_BETWEEN_CHECKS = 1024;

    /** A node, its entry in the map, and the observable that it may stand for. */
    private static final long BYTES_PER_NODE = 200;

    private final List<Node> nodes = new ArrayList<>();
    private final Map<Node, Integer> known = new HashMap<>();
    private final Workspace oneLane = new Workspace(1);
    private long requests;

    public int constant(double value) {
        return add(new Node.Constant(value));
    }

    /** The array that a program will be given for this index. */
    public int input(int index) {
        return add(new Node.External(index));
    }

    public int apply(Operation operation, int... operands) {
        Node.Step step = new Node.Step(
                operation, operands[0], operands[operands.length > 1 ? 1 : 0], operands[operands.length > 2 ? 2 : 0]);
        if (operation == Operation.SELECT
                && valueOf(step.a()).isPresent()
                && !Double.isNaN(valueOf(step.a()).getAsDouble())) {
            return valueOf(step.a()).getAsDouble() != 0 ? step.b() : step.c();
        }
        if (leavesUnchanged(operation, step.b())) {
            return step.a();
        }
        if ((operation == Operation.ADD || operation == Operation.MULTIPLY) && leavesUnchanged(operation, step.a())) {
            return step.b();
        }
        if (!Arrays.stream(operands).allMatch(operand -> valueOf(operand).isPresent())) {
            return add(step);
        }
        double[] out = new double[1];
        operation.apply(lane(step.a()), lane(step.b()), lane(step.c()), out, oneLane);
        return constant(out[0]);
    }

    /** The node's value, if it is the same on every path. */
    public OptionalDouble valueOf(int node) {
        return nodes.get(node) instanceof Node.Constant constant
                ? OptionalDouble.of(constant.value())
                : OptionalDouble.empty();
    }

    List<Node> nodes() {
        return List.copyOf(nodes);
    }

    Node node(int index) {
        return nodes.get(index);
    }

    /** Adding 0 or multiplying by 1. */
    private boolean leavesUnchanged(Operation operation, int operand) {
        double value = valueOf(operand).orElse(Double.NaN);
        return switch (operation) {
            case ADD, SUBTRACT -> value == 0;
            case MULTIPLY, DIVIDE -> value == 1;
            default -> false;
        };
    }

    private double[] lane(int node) {
        return new double[] {valueOf(node).orElseThrow()};
    }

    private int add(Node node) {
        if (nodes.size() >= MAX_NODES || ++requests > 4L * MAX_NODES) {
            throw new InvalidInputException("the formula, repeated for each date, is over the limit of "
                    + Decimals.grouped(MAX_NODES) + " operations");
        }
        if (requests % REQUESTS_BETWEEN_CHECKS == 0) {
            Job job = Job.current();
            job.checkpoint();
            job.reserve(MemoryUse.GRAPH, BYTES_PER_NODE * (nodes.size() + REQUESTS_BETWEEN_CHECKS));
        }
        return known.computeIfAbsent(node, fresh -> {
            nodes.add(fresh);
            return nodes.size() - 1;
        });
    }
}
