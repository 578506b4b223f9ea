package org.montecell.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.montecell.market.Schedule;
import org.montecell.numerics.InvalidInputException;
import org.montecell.numerics.Lanes;
import org.montecell.path.Noise;
import org.montecell.path.Observable;
import org.montecell.path.PathBlock;

/**
 * Exact lognormal steps from each observed date to the next: S(t) = F(t)·exp X(t), where F is the forward and X moves
 * by -v/2 + √v·Z over a step of variance v.
 */
final class BlackScholesSimulator implements PathSimulator {
    /** Fills one slot, given X on its date. */
    private interface Output {
        void write(double[] logMartingale, PathBlock paths);
    }

    private final Schedule steps;
    private final double[] variances;

    /** What to write today, and then after each step. */
    private final List<List<Output>> outputs = new ArrayList<>();

    BlackScholesSimulator(BlackScholes model, List<Observable> observables) {
        steps = Schedule.of(
                "the product",
                observables.stream()
                        .filter(observable -> !(observable instanceof Observable.Deflator))
                        .mapToDouble(Observable::time)
                        .filter(time -> time > 0)
                        .sorted()
                        .distinct()
                        .toArray());
        variances = new double[steps.size()];
        outputs.add(new ArrayList<>());
        double before = 0;
        for (int step = 0; step < steps.size(); step++) {
            double total = model.vol().totalVariance(steps.get(step));
            variances[step] = Math.max(0, total - before);
            before = total;
            outputs.add(new ArrayList<>());
        }
        for (int slot = 0; slot < observables.size(); slot++) {
            Observable observable = observables.get(slot);
            outputs.get(steps.countUpTo(observable.time())).add(output(model, observable, slot));
        }
    }

    private static Output output(BlackScholes model, Observable observable, int slot) {
        if (observable instanceof Observable.Price price && price.asset() == 0) {
            double forward = model.forward(price.time());
            return (x, paths) -> paths.workspace().exp(x, forward, paths.get(slot));
        }
        if (observable instanceof Observable.LogPrice logPrice && logPrice.asset() == 0) {
            double logForward = StrictMath.log(model.forward(logPrice.time()));
            return (x, paths) -> Lanes.affine(logForward, 1, x, paths.get(slot));
        }
        if (observable instanceof Observable.Deflator deflator) {
            double discount = model.rate().discount(deflator.time());
            return (x, paths) -> Arrays.fill(paths.get(slot), discount);
        }
        throw new InvalidInputException("the product needs " + observable.description()
                + ", which a black_scholes model of one asset does not have");
    }

    @Override
    public Schedule steps() {
        return steps;
    }

    @Override
    public int factors() {
        return 1;
    }

    @Override
    public String scheme() {
        return "exact";
    }

    @Override
    public void simulate(Noise noise, PathBlock paths) {
        double[] x = paths.workspace().scratch(0);
        Arrays.fill(x, 0);
        write(0, x, paths);
        for (int step = 0; step < variances.length; step++) {
            Lanes.addAffine(x, -0.5 * variances[step], Math.sqrt(variances[step]), noise.normals(step, 0));
            write(step + 1, x, paths);
        }
    }

    private void write(int date, double[] x, PathBlock paths) {
        for (Output output : outputs.get(date)) {
            output.write(x, paths);
        }
    }
}
