package org.montecell.engine;

import java.util.List;
import org.montecell.market.Schedule;
import org.montecell.model.Model;
import org.montecell.model.PathSimulator;
import org.montecell.numerics.Workspace;
import org.montecell.path.Noise;
import org.montecell.path.Observable;
import org.montecell.path.Observations;
import org.montecell.path.PathBlock;
import org.montecell.product.Payoff;
import org.montecell.product.Product;

/** A model joined to a product. Its one quantity is each path's present value. */
record Valuation(PathSimulator simulator, Payoff payoff, int slots) implements Integrand {
    static Valuation of(Model model, Product product) {
        Observations observations = new Observations();
        Payoff payoff = product.payoff(observations);
        List<Observable> observables = observations.all();
        return new Valuation(model.simulator(observables), payoff, observables.size());
    }

    void presentValues(Noise noise, PathBlock paths, double[] values) {
        simulator.simulate(noise, paths);
        payoff.presentValues(paths, values);
    }

    @Override
    public Schedule steps() {
        return simulator.steps();
    }

    @Override
    public int factors() {
        return simulator.factors();
    }

    @Override
    public int quantities() {
        return 1;
    }

    @Override
    public int passes() {
        return 1;
    }

    @Override
    public Evaluator newEvaluator(Workspace workspace) {
        PathBlock paths = new PathBlock(slots, workspace);
        return (noise, quantities) -> presentValues(noise, paths, quantities[0]);
    }
}
