package org.montecell.finance.engine.pde;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.montecell.finance.model.Diffusion;
import org.montecell.finance.path.Observable;
import org.montecell.finance.product.PayoffBuilder;
import org.montecell.math.check.InvalidInputException;
import org.montecell.math.expression.Expression;
import org.montecell.math.expression.Program;
import org.montecell.math.kernel.Workspace;

/** An amount that depends on the state at one time. */
final class Amount {
    private final double time;
    private final List<Observable> observables;
    private final List<Integer> slots;
    private final Program program;
    private final int switches;

    /** If it reads nothing, it is known at the time given. Refuses an amount that depends on the path. */
    Amount(Expression amount, double latest, PayoffBuilder builder) {
        slots = amount.inputs();
        observables = slots.stream().map(builder.observations().all()::get).toList();
        time = observables.isEmpty() ? latest : observables.get(0).time();
        if (observables.stream().anyMatch(each -> each.time() != time || each instanceof Observable.Extreme)) {
            throw new InvalidInputException(
                    "method is pde, but what this product pays depends on the path, and not on one date alone. Use method=monte_carlo");
        }
        List<Expression> results =
                Stream.concat(Stream.of(amount), amount.switches().stream()).toList();
        switches = results.size() - 1;
        program = builder.compile(results);
    }

    double time() {
        return time;
    }

    List<Observable> observables() {
        return observables;
    }

    /** Under a model, at its own time. */
    Evaluator under(Diffusion diffusion) {
        return new Evaluator(diffusion, observables);
    }

    /** The same function of the asset's price, at another time. */
    Evaluator at(double other, Diffusion diffusion) {
        return new Evaluator(diffusion, Collections.nCopies(observables.size(), new Observable.Price(0, other)));
    }

    /** The amount as a function of one model's state. */
    final class Evaluator {
        private final List<Diffusion.Reading> readings;

        private Evaluator(Diffusion diffusion, List<Observable> wanted) {
            readings = wanted.stream().map(each -> reading(diffusion, each)).toList();
        }

        /** At each state, the amount, and then each of its {@link Expression#switches}. */
        double[][] withSwitches(double[] states, Workspace workspace) {
            double[][] out = new double[1 + switches][states.length];
            try (Workspace.ScratchScope scratch = workspace.scratch()) {
                Map<Integer, double[]> inputs = new HashMap<>();
                for (int i = 0; i < slots.size(); i++) {
                    double[] input = scratch.array();
                    readings.get(i).write(states, input, workspace);
                    inputs.put(slots.get(i), input);
                }
                program.run(slot -> Objects.requireNonNull(inputs.get(slot)), workspace, out);
            }
            return out;
        }

        double[] values(double[] states, Workspace workspace) {
            return withSwitches(states, workspace)[0];
        }
    }

    static Diffusion.Reading reading(Diffusion diffusion, Observable observable) {
        return diffusion
                .reading(observable)
                .orElseThrow(() -> new InvalidInputException("method is pde, and the product needs "
                        + observable.description() + ", which this model's grid does not have"));
    }
}
