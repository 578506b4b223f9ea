package org.montecell.finance.engine.sampling;

import java.util.List;
import java.util.function.Function;
import org.montecell.execution.Job;
import org.montecell.execution.MemoryUse;
import org.montecell.finance.market.Schedule;
import org.montecell.finance.model.Discretisation;
import org.montecell.finance.model.Model;
import org.montecell.finance.model.PathSimulator;
import org.montecell.finance.path.GaussianIncrements;
import org.montecell.finance.path.Observable;
import org.montecell.finance.path.Observations;
import org.montecell.finance.path.PathBundle;
import org.montecell.finance.product.PayoffBuilder;
import org.montecell.finance.product.Product;
import org.montecell.math.expression.Expression;
import org.montecell.math.expression.Program;
import org.montecell.math.kernel.Workspace;

/** A model joined to some amounts that depend on its paths, which are the quantities. */
public record Valuation(PathSimulator simulator, List<Observable> observables, Program program, int quantities)
        implements Integrand {
    public Valuation {
        observables = List.copyOf(observables);
    }

    public static Valuation of(
            Model model, Discretisation discretisation, Function<PayoffBuilder, List<Expression>> amounts) {
        PayoffBuilder builder = builder(model);
        List<Expression> results = amounts.apply(builder);
        List<Observable> observables = builder.observations().all();
        Program program = builder.compile(results);
        long dates =
                observables.stream().mapToDouble(Observable::time).distinct().count();
        Job job = Job.current();
        job.checkpoint();
        // A simulator has a writer for each observable, and coefficients for each asset by date and by other asset.
        job.reserve(
                MemoryUse.PROGRAM,
                48L * program.size()
                        + 128L * observables.size()
                        + (32 * dates + 10L * model.assets()) * model.assets());
        PathSimulator simulator = model.simulator(observables, discretisation);
        job.reserve(MemoryUse.TABLES, 128L * simulator.grid().size());
        reserveCopies(1);
        return new Valuation(simulator, observables, program, results.size());
    }

    /** Reserves memory for keeping so many more valuations, each as large as the job's largest so far. */
    public static void reserveCopies(int count) {
        Job job = Job.current();
        job.reserve(MemoryUse.COPIES, count * (job.reserved(MemoryUse.PROGRAM) + job.reserved(MemoryUse.TABLES)));
    }

    /** An empty builder for products under this model. */
    public static PayoffBuilder builder(Model model) {
        return new PayoffBuilder(
                new Observations(model.assets(), !model.markets().isEmpty(), model.stateNames()), model);
    }

    /** What a product reads under a model. */
    public static List<Observable> observables(Model model, Product product) {
        PayoffBuilder builder = builder(model);
        product.presentValue(builder);
        return builder.observations().all();
    }

    public PathBundle newBundle(Workspace workspace) {
        return new PathBundle(observables.size(), workspace);
    }

    public void evaluate(GaussianIncrements increments, PathBundle paths, double[]... out) {
        assert paths.spoil() && Workspace.spoil(out);
        simulator.simulate(increments, paths);
        program.run(paths::get, paths.workspace(), out);
    }

    @Override
    public Schedule steps() {
        return simulator.grid().steps();
    }

    @Override
    public int factors() {
        return simulator.factors();
    }

    @Override
    public int arrays() {
        return observables.size() + program.registers();
    }

    @Override
    public Evaluator newEvaluator(Workspace workspace) {
        PathBundle paths = newBundle(workspace);
        return (increments, out) -> evaluate(increments, paths, out);
    }
}
