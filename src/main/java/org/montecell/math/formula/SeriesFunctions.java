package org.montecell.math.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.montecell.math.check.Decimals;
import org.montecell.math.expression.Graph;
import org.montecell.math.expression.Operation;

/** The functions that combine the dates of a series. Like a spreadsheet's, they take every element of every argument. */
final class SeriesFunctions {
    static final String NAMES =
            "SUM, AVERAGE, GEOMEAN, PRODUCT, MAX, MIN, COUNT, AND, OR, FIRST, LAST, INDEX, CUMSUM, CUMPRODUCT, CUMMAX, CUMMIN, ONCE";

    private final Graph graph;
    private final Arguments compiler;
    private final Syntax.Call call;

    SeriesFunctions(Graph graph, Arguments compiler, Syntax.Call call) {
        this.graph = graph;
        this.compiler = compiler;
        this.call = call;
    }

    Optional<Term> compile() {
        return Optional.ofNullable(
                switch (call.name()) {
                    case "SUM" -> fold(Operation.ADD, elements());
                    case "AVERAGE" -> mean(elements());
                    case "GEOMEAN" ->
                        Term.single(graph.apply(
                                Operation.EXP,
                                mean(elements().stream()
                                                .map(node -> graph.apply(Operation.LN, node))
                                                .toList())
                                        .at(0)));
                    case "PRODUCT" -> fold(Operation.MULTIPLY, elements());
                    case "MAX" -> fold(Operation.MAX, elements());
                    case "MIN" -> fold(Operation.MIN, elements());
                    case "COUNT" -> Term.single(graph.constant(elements().size()));
                    case "AND" -> fold(Operation.MIN, truths(elements()));
                    case "OR" -> fold(Operation.MAX, truths(elements()));
                    case "FIRST" -> Term.single(series(1).get(0));
                    case "LAST" ->
                        Term.single(series(1).stream()
                                .reduce((earlier, later) -> later)
                                .orElseThrow());
                    case "INDEX" -> index(series(2));
                    case "CUMSUM" -> running(Operation.ADD, series(1));
                    case "CUMPRODUCT" -> running(Operation.MULTIPLY, series(1));
                    case "CUMMAX" -> running(Operation.MAX, series(1));
                    case "CUMMIN" -> running(Operation.MIN, series(1));
                    case "ONCE" -> once(running(Operation.MAX, truths(series(1))));
                    default -> null;
                });
    }

    private List<Integer> elements() {
        List<Term> arguments = compiler.of(call, 1, 255);
        if (arguments.size() == 1) {
            requireSeries(arguments.get(0));
        }
        return arguments.stream().flatMap(term -> term.nodes().stream()).toList();
    }

    private List<Integer> series(int arguments) {
        return requireSeries(compiler.of(call, arguments, arguments).get(0)).nodes();
    }

    /** SUM(MAX(S-100,0)) looks like a strip of options, but the MAX has already made one value of all the dates. */
    private Term requireSeries(Term term) {
        if (!term.isSeries()) {
            throw compiler.error(
                    call,
                    call.name()
                            + " needs a value for each date, but has only one. MAX, MIN, AND and OR combine all the dates: "
                            + "for a result on each date, use EMAX, EMIN, CLAMP or IF");
        }
        return term;
    }

    private List<Integer> truths(List<Integer> nodes) {
        return nodes.stream().map(new ScalarFunctions(graph)::truth).toList();
    }

    private Term fold(Operation operation, List<Integer> nodes) {
        return Term.single(running(operation, nodes).at(nodes.size() - 1));
    }

    private Term mean(List<Integer> nodes) {
        return Term.single(
                graph.apply(Operation.DIVIDE, fold(Operation.ADD, nodes).at(0), graph.constant(nodes.size())));
    }

    private Term running(Operation operation, List<Integer> nodes) {
        List<Integer> running = new ArrayList<>(nodes.subList(0, 1));
        for (int i = 1; i < nodes.size(); i++) {
            running.add(graph.apply(operation, running.get(i - 1), nodes.get(i)));
        }
        return new Term(running, true);
    }

    private Term once(Term soFar) {
        return Term.series(
                soFar.size(),
                date -> date == 0 ? soFar.at(0) : graph.apply(Operation.SUBTRACT, soFar.at(date), soFar.at(date - 1)));
    }

    private Term index(List<Integer> nodes) {
        double index = compiler.constant(call, 1);
        if (index != Math.rint(index) || index < 1 || index > nodes.size()) {
            throw compiler.error(
                    call.arguments().get(1),
                    "the index is " + Decimals.exact(index) + ", but must be a whole number from 1 to " + nodes.size());
        }
        return Term.single(nodes.get((int) index - 1));
    }
}
