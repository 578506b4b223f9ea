package org.montecell.math.formula;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.montecell.math.check.InvalidInputException;
import org.montecell.math.expression.Graph;

/** Turns a formula into nodes of a graph. Operators and most functions apply to a series date by date. */
public final class Compiler implements Arguments {
    private final FormulaText formula;
    private final Graph graph;
    private final Vocabulary vocabulary;
    private final Map<String, Term> bound;

    public Compiler(FormulaText formula, Graph graph, Vocabulary vocabulary) {
        this(
                formula,
                graph,
                vocabulary,
                Map.of("TRUE", Term.single(graph.constant(1)), "FALSE", Term.single(graph.constant(0))));
    }

    private Compiler(FormulaText formula, Graph graph, Vocabulary vocabulary, Map<String, Term> bound) {
        this.formula = formula;
        this.graph = graph;
        this.vocabulary = vocabulary;
        this.bound = bound;
    }

    public Term compile(Syntax expression) {
        if (expression instanceof Syntax.Literal literal) {
            return Term.single(graph.constant(literal.value()));
        }
        if (expression instanceof Syntax.Name name) {
            return Optional.ofNullable(bound.get(name.name()))
                    .or(() -> vocabulary.name(name.name()))
                    .orElseThrow(() ->
                            error(name, "the name " + name.name() + " is unknown. There are " + vocabulary.listing()));
        }
        Syntax.Call call = (Syntax.Call) expression;
        if (call.name().equals("LET")) {
            return let(call);
        }
        return vocabulary
                .call(call, this)
                .or(() -> new ScalarFunctions(graph).compile(call, this))
                .or(() -> new SeriesFunctions(graph, this, call).compile())
                .orElseThrow(() -> error(
                        call,
                        "the function " + call.name() + " is unknown. There are LET, " + ScalarFunctions.NAMES + ", "
                                + SeriesFunctions.NAMES + ", and " + vocabulary.listing()));
    }

    @Override
    public List<Term> of(Syntax.Call call, int least, int most) {
        int count = call.arguments().size();
        if (count < least || count > most) {
            throw error(
                    call,
                    call.name() + " takes " + (least == most ? "" : least + " to ") + most
                            + (most == 1 ? " argument" : " arguments") + ", not " + count);
        }
        List<Term> terms = new ArrayList<>();
        for (Syntax argument : call.arguments()) {
            terms.add(compile(argument));
        }
        return terms;
    }

    @Override
    public double constant(Syntax.Call call, int argument) {
        Syntax expression = call.arguments().get(argument);
        Term term = compile(expression);
        OptionalDouble value = term.isSeries() ? OptionalDouble.empty() : graph.valueOf(term.at(0));
        if (value.isEmpty() || !Double.isFinite(value.getAsDouble())) {
            throw error(expression, call.name() + " needs a fixed number here");
        }
        return value.getAsDouble();
    }

    @Override
    public InvalidInputException error(Syntax at, String problem) {
        return formula.error(at, problem);
    }

    private Term let(Syntax.Call call) {
        List<Syntax> arguments = call.arguments();
        if (arguments.size() < 3 || arguments.size() % 2 == 0) {
            throw error(call, "LET takes pairs of a name and a value, and then the result");
        }
        Map<String, Term> inner = new HashMap<>(bound);
        Compiler nested = new Compiler(formula, graph, vocabulary, inner);
        for (int i = 0; i < arguments.size() - 1; i += 2) {
            if (!(arguments.get(i) instanceof Syntax.Name name)) {
                throw error(arguments.get(i), "LET needs a name here");
            }
            inner.put(name.name(), nested.compile(arguments.get(i + 1)));
        }
        return nested.compile(arguments.get(arguments.size() - 1));
    }
}
