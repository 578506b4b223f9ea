package org.montecell.engine.sampling;

import java.util.List;
import java.util.function.Function;
import org.montecell.execution.Job;
import org.montecell.execution.MemoryUse;
import org.montecell.market.Schedule;
import org.montecell.model.Discretisation;
import org.montecell.model.Model;
import org.montecell.model.PathSimulator;
import org.montecell.numerics.formula.Amount;
import org.montecell.numerics.formula.Program;
import org.montecell.numerics.lanes.Workspace;
import org.montecell.path.Noise;
import org.montecell.path.Observable;
import org.montecell.path.Observations;
import org.montecell.path.PathBlock;
import org.montecell.product.Ledger;

/** A model joined to some amounts that depend on its paths, which are the quantities. */
public record Valuation(PathSimulator simulator, List<Observable> observables, Program program, int quantities)
        implements Integrand {
    public Valuation {
        observables = List.copyOf(observables);
    }

    public static Valuation of(Model model, Discretisation discretisation, Function<Ledger, List<Amount>> amounts) {
        Ledger ledger = ledger(model);
        List<Amount> results = amounts.apply(ledger);
        List<Observable> observables = ledger.observations().all();
        Program program = ledger.compile(results);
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

    /** An empty ledger for products under this model. */
    public static Ledger ledger(Model model) {
        return new Ledger(new Observations(model.assets(), !model.markets().isEmpty(), model.stateNames()));
    }

    public PathBlock newBlock(Workspace workspace) {
        return new PathBlock(observables.size(), workspace);
    }

    public void evaluate(Noise noise, PathBlock paths, double[]... out) {
        assert paths.spoil() && Workspace.spoil(out);
        simulator.simulate(noise, paths);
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
        PathBlock paths = newBlock(workspace);
        return (noise, out) -> evaluate(noise, paths, out);
    }
}
