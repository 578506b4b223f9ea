package org.montecell.finance.model.asset.sde;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.montecell.finance.market.Schedule;
import org.montecell.finance.model.Parameter;
import org.montecell.finance.model.TimeGrid;
import org.montecell.math.check.InvalidInputException;
import org.montecell.math.check.Require;
import org.montecell.math.expression.Expression;
import org.montecell.math.expression.Graph;
import org.montecell.math.expression.Program;
import org.montecell.math.formula.Arguments;
import org.montecell.math.formula.Compiler;
import org.montecell.math.formula.FormulaText;
import org.montecell.math.formula.Syntax;
import org.montecell.math.formula.Term;
import org.montecell.math.formula.Vocabulary;
import org.montecell.math.kernel.Workspace;

/** The compiled drifts and diffusions. They may use the states, the parameters, the time T and the interest rate R. */
public final class SdeCoefficients {
    private static final int MAX_STATES = 100;
    private static final int MOST_SWITCHES = 200;
    private static final int PROBES = 1024;
    private static final int ROUNDS = 4;

    private final List<String> names;
    private final Map<String, Double> parameters;
    private final List<FormulaText> drift;
    private final List<FormulaText> diffusion;
    private final Program drifts;
    private final Program diffusions;

    /** Amounts that depend on the time alone, and change sign where a coefficient has a kink or a jump. */
    private final List<Program> switches;

    /** There is one drift and one diffusion for each state. A state or parameter named T or R hides that name. */
    public SdeCoefficients(
            List<String> states, Map<String, Double> parameters, List<FormulaText> drift, List<FormulaText> diffusion) {
        names = states.stream().map(name -> name.toUpperCase(Locale.ROOT)).toList();
        Require.that(
                !names.isEmpty() && names.size() <= MAX_STATES,
                "the number of states",
                names.size(),
                "be from 1 to the limit of " + MAX_STATES);
        if (drift.size() != names.size() || diffusion.size() != names.size()) {
            throw new InvalidInputException("there are " + names.size() + " states, " + drift.size() + " drifts and "
                    + diffusion.size() + " diffusions, but each state needs one of each");
        }
        this.parameters = new LinkedHashMap<>(parameters);
        this.drift = List.copyOf(drift);
        this.diffusion = List.copyOf(diffusion);
        Graph graph = new Graph();
        Map<String, Term> terms = new LinkedHashMap<>();
        names.forEach(name -> define(terms, name, graph.input(terms.size())));
        parameters.forEach((name, value) -> define(terms, name.toUpperCase(Locale.ROOT), graph.constant(value)));
        terms.putIfAbsent("T", Term.single(graph.input(names.size())));
        terms.putIfAbsent("R", Term.single(graph.input(names.size() + 1)));
        int[] driftNodes = compile(drift, graph, terms);
        int[] diffusionNodes = compile(diffusion, graph, terms);
        drifts = new Program(graph, driftNodes);
        diffusions = new Program(graph, diffusionNodes);
        switches = IntStream.concat(Arrays.stream(driftNodes), Arrays.stream(diffusionNodes))
                .mapToObj(node -> new Expression(graph, node))
                .flatMap(coefficient -> coefficient.switches().stream())
                .distinct()
                .filter(amount -> amount.inputs().equals(List.of(names.size())))
                .limit(MOST_SWITCHES)
                .map(amount -> new Program(graph, amount.node()))
                .toList();
    }

    private static void define(Map<String, Term> terms, String name, int node) {
        if (!(FormulaText.parse("the name " + name, name).tree() instanceof Syntax.Name)
                || terms.put(name, Term.single(node)) != null) {
            throw new InvalidInputException(name + " cannot name a state or a parameter: each needs a word of its own");
        }
    }

    private static int[] compile(List<FormulaText> formulas, Graph graph, Map<String, Term> terms) {
        Vocabulary vocabulary = new Vocabulary() {
            @Override
            public Optional<Term> name(String name) {
                return Optional.ofNullable(terms.get(name));
            }

            @Override
            public Optional<Term> call(Syntax.Call call, Arguments compiler) {
                return Optional.empty();
            }

            @Override
            public String listing() {
                return String.join(", ", terms.keySet());
            }
        };
        return formulas.stream()
                .mapToInt(formula -> new Compiler(formula, graph, vocabulary)
                        .compile(formula.tree())
                        .at(0))
                .toArray();
    }

    /** The states' names, in upper case. */
    List<String> names() {
        return names;
    }

    /** The user's parameters, as one list in the order in which they were given. */
    Parameter<SdeCoefficients> parameters() {
        List<String> keys = List.copyOf(parameters.keySet());
        return Parameter.ofList("parameters", List.copyOf(parameters.values()), values -> {
            Map<String, Double> moved = new LinkedHashMap<>();
            IntStream.range(0, keys.size()).forEach(i -> moved.put(keys.get(i), values.get(i)));
            return new SdeCoefficients(names, moved, drift, diffusion);
        });
    }

    /** Each is found between two of many probes, and then between probes of that stretch. */
    Schedule switchTimes(double until) {
        DoubleStream.Builder times = DoubleStream.builder();
        Workspace workspace = new Workspace(switches.isEmpty() ? 1 : PROBES + 1);
        switches.forEach(amount -> findSwitches(amount, 0, until, ROUNDS, workspace, times));
        // Two comparisons with one number may be found a hair apart.
        return TimeGrid.futureDates(
                times.build().map(time -> Math.rint(time * 1e9) / 1e9).filter(time -> time < until));
    }

    private static void findSwitches(
            Program amount, double from, double to, int rounds, Workspace workspace, DoubleStream.Builder times) {
        double[] probes = IntStream.rangeClosed(0, PROBES)
                .mapToDouble(k -> k == PROBES ? to : from + (to - from) * k / PROBES)
                .toArray();
        double[] values = new double[probes.length];
        amount.run(input -> probes, workspace, values);
        IntStream.range(0, PROBES)
                .filter(k -> (values[k] > 0) != (values[k + 1] > 0))
                .limit(rounds == ROUNDS ? MOST_SWITCHES : 1)
                .forEach(k -> {
                    if (rounds == 1) {
                        times.add(probes[k + 1]);
                    } else {
                        findSwitches(amount, probes[k], probes[k + 1], rounds - 1, workspace, times);
                    }
                });
    }

    boolean jumps() {
        return drifts.jumps() || diffusions.jumps();
    }

    void drifts(double[][] states, double time, double rate, double[][] out, Workspace workspace) {
        run(drifts, states, time, rate, out, workspace);
    }

    void diffusions(double[][] states, double time, double rate, double[][] out, Workspace workspace) {
        run(diffusions, states, time, rate, out, workspace);
    }

    private static void run(
            Program program, double[][] states, double time, double rate, double[][] out, Workspace workspace) {
        try (Workspace.ScratchScope scratch = workspace.scratch()) {
            double[][] others = {scratch.filled(time), scratch.filled(rate)};
            program.run(index -> index < states.length ? states[index] : others[index - states.length], workspace, out);
        }
    }
}
