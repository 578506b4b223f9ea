package org.montecell.math.expression;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.montecell.math.kernel.VectorOps;
import org.montecell.math.kernel.Workspace;

/** A compiled formula: a straight line of array operations on a few registers. Immutable, so all threads share it. */
public final class Program {
    private final List<Node> nodes;
    private final int[] results;

    /** The nodes that the results need, in order. */
    private final int[] order;

    /** Where each node is kept: a register, or ~i for the array of result i, which spares a book a copy for each trade. */
    private final int[] placeOf;

    private int registers;

    /** The program that computes these nodes. */
    public Program(Graph graph, int... results) {
        nodes = graph.nodes();
        this.results = results.clone();
        int[] lastUse = new int[nodes.size()];
        Arrays.stream(results).forEach(result -> lastUse[result] = Integer.MAX_VALUE);
        for (int node = nodes.size() - 1; node >= 0; node--) {
            for (int operand : lastUse[node] > 0 ? operands(node) : new int[0]) {
                lastUse[operand] = Math.max(lastUse[operand], node);
            }
        }
        order = IntStream.range(0, nodes.size())
                .filter(node -> lastUse[node] > 0)
                .toArray();
        placeOf = new int[nodes.size()];
        for (int i = 0; i < results.length; i++) {
            placeOf[results[i]] = ~i;
        }
        Deque<Integer> free = new ArrayDeque<>();
        for (int node : order) {
            if (!(nodes.get(node) instanceof Node.External) && placeOf[node] >= 0) {
                placeOf[node] = free.isEmpty() ? registers++ : free.pop();
            }
            for (int operand : operands(node)) {
                if (lastUse[operand] == node && !(nodes.get(operand) instanceof Node.External)) {
                    free.push(placeOf[operand]);
                }
            }
        }
    }

    private int[] operands(int node) {
        return nodes.get(node) instanceof Node.Step step
                ? IntStream.of(step.a(), step.b(), step.c()).distinct().toArray()
                : new int[0];
    }

    /** The number of operations. */
    public int size() {
        return order.length;
    }

    /** How many arrays a run borrows. */
    public int registers() {
        return registers;
    }

    /** Whether the results can jump as the inputs move, as a comparison makes them. */
    public boolean jumps() {
        return Arrays.stream(order)
                .anyMatch(node -> nodes.get(node) instanceof Node.Step step
                        && step.operation().jumps());
    }

    /** Writes each result into its array of {@code out}. Those arrays must differ from each other and from the inputs. */
    public void run(IntFunction<double[]> inputs, Workspace workspace, double[]... out) {
        try (Workspace.ScratchScope scratch = workspace.scratch()) {
            double[][] file = scratch.arrays(registers);
            for (int node : order) {
                Node kind = nodes.get(node);
                if (kind instanceof Node.Step step) {
                    step.operation()
                            .apply(
                                    array(step.a(), inputs, file, out),
                                    array(step.b(), inputs, file, out),
                                    array(step.c(), inputs, file, out),
                                    array(node, inputs, file, out),
                                    workspace);
                } else if (kind instanceof Node.Constant constant) {
                    Arrays.fill(array(node, inputs, file, out), constant.value());
                }
            }
            for (int i = 0; i < results.length; i++) {
                double[] result = array(results[i], inputs, file, out);
                if (result != out[i]) {
                    VectorOps.copy(result, out[i]);
                }
            }
        }
    }

    private double[] array(int node, IntFunction<double[]> inputs, double[][] file, double[][] out) {
        if (nodes.get(node) instanceof Node.External external) {
            return inputs.apply(external.index());
        }
        return placeOf[node] < 0 ? out[~placeOf[node]] : file[placeOf[node]];
    }
}
