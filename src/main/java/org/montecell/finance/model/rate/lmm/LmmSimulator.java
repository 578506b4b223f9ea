package org.montecell.finance.model.rate.lmm;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.montecell.execution.Job;
import org.montecell.execution.MemoryUse;
import org.montecell.finance.market.Schedule;
import org.montecell.finance.market.libor.ForwardPeriods;
import org.montecell.finance.market.libor.ForwardRates;
import org.montecell.finance.model.Discretisation;
import org.montecell.finance.model.Outputs;
import org.montecell.finance.model.PathSimulator;
import org.montecell.finance.model.Scheme;
import org.montecell.finance.model.TimeGrid;
import org.montecell.finance.path.GaussianIncrements;
import org.montecell.finance.path.Observable;
import org.montecell.finance.path.PathBundle;
import org.montecell.math.check.InvalidInputException;
import org.montecell.math.check.Require;
import org.montecell.math.kernel.VectorOps;
import org.montecell.math.kernel.Workspace;

/** Steps the market model from reset to reset, or more finely, under the spot or the terminal measure. */
final class LmmSimulator implements PathSimulator {
    private final ForwardRates rates;
    private final Scheme scheme;
    private final boolean terminal;
    private final TimeGrid grid;
    private final double[] start;
    private final double[] shifts;
    private final List<LmmStep> steps;
    private final Outputs<LmmState> outputs;

    /** {@code age} is how much of the first period has passed. The observables' times count from then. */
    LmmSimulator(ForwardRates rates, double age, List<Observable> observables, Discretisation asked) {
        this.rates = rates;
        Scheme chosen =
                asked.schemeAmong(Scheme.PREDICTOR_CORRECTOR, Scheme.LOG_EULER, Scheme.MARTINGALE, Scheme.EULER);
        scheme = chosen == Scheme.EULER ? Scheme.LOG_EULER : chosen;
        terminal = asked.measure().usesBond();
        ForwardPeriods periods = rates.periods();
        List<Observable> snapped =
                observables.stream().map(each -> onGrid(each, age)).toList();
        // The short rate is the rate for the period that starts.
        int count = snapped.stream()
                .mapToInt(each -> each instanceof Observable.ZeroBond bond
                        ? Math.max(periods.next(bond.time()), rates.periodsTo(bond.maturity()))
                        : rates.periodsTo(periods.time(
                                periods.next(each.time()) + (each instanceof Observable.ShortRate ? 1 : 0))))
                .max()
                .orElse(0);
        double last = snapped.stream().mapToDouble(Observable::time).max().orElse(0);
        start = IntStream.range(0, count).mapToDouble(rates::shifted).toArray();
        shifts = IntStream.range(0, count).mapToDouble(rates::shift).toArray();
        Schedule resets = TimeGrid.futureDates(
                IntStream.rangeClosed(1, count).mapToDouble(periods::time).filter(time -> time <= last));
        grid = asked.grid(
                TimeGrid.futureDates(DoubleStream.concat(
                        Arrays.stream(resets.toArray()), snapped.stream().mapToDouble(Observable::time))),
                0,
                0);
        int factors = rates.structure().factors().orElse(count);
        Require.that(
                (double) grid.size() * count * Math.min(count, factors) <= 5e6,
                "steps times forwards times factors",
                (double) grid.size() * count * Math.min(count, factors),
                "be within the limit of 5 million. Set factors lower");
        Job job = Job.current();
        job.reserve(
                MemoryUse.TABLES, (long) grid.size() * count * ((long) Double.BYTES * Math.min(count, factors) + 40L));
        job.reserve(MemoryUse.BUFFERS, 12_000L * count);
        steps = IntStream.range(0, grid.size())
                .mapToObj(step -> {
                    job.checkpoint();
                    int first = resets.countUpTo(grid.time(step)) + 1;
                    double squeeze = first == 1 ? age / rates.tenor() : 0;
                    double from = grid.time(step) + squeeze * (rates.tenor() - grid.time(step));
                    double to = grid.time(step + 1) + squeeze * (rates.tenor() - grid.time(step + 1));
                    return LmmStep.of(first, rates.loadings(from, to, first, count, factors));
                })
                .toList();
        outputs = new Outputs<>("lmm", grid, snapped, this::writer);
    }

    /** The observable at exactly the grid's own time. */
    private Observable onGrid(Observable observable, double age) {
        if (observable instanceof Observable.ZeroBond bond) {
            return new Observable.ZeroBond(onGrid(bond.time(), age), onGrid(bond.maturity(), age));
        }
        if (observable instanceof Observable.Deflator || observable instanceof Observable.ShortRate) {
            double time = onGrid(observable.time(), age);
            return observable instanceof Observable.Deflator
                    ? new Observable.Deflator(time)
                    : new Observable.ShortRate(time);
        }
        throw new InvalidInputException(
                "the product needs " + observable.description() + ", which this lmm model does not have");
    }

    /** A product's own schedule also has fixings, notices and payments a few days from its resets. */
    private double onGrid(double time, double age) {
        return time == 0 || !rates.periods().isEven() ? time : rates.periodsTo(time + age) * rates.tenor();
    }

    /** A date between resets is discounted to the next one at today's rates, and a delayed payment from the last. */
    private Outputs.Writer<LmmState> writer(Observable observable) {
        int now = rates.periods().next(observable.time());
        double early = overReset(observable.time(), now);
        if (observable instanceof Observable.ZeroBond bond) {
            int maturity = Math.max(now, rates.periodsTo(bond.maturity()));
            double scale = overReset(bond.maturity(), maturity) / early;
            return (path, out) -> {
                VectorOps.ratio(path.deflatedBond(now, maturity), path.deflatedBond(now, now), out);
                if (scale != 1) {
                    VectorOps.affine(0, scale, out, out);
                }
            };
        }
        if (observable instanceof Observable.Deflator) {
            return (path, out) -> VectorOps.affine(0, early, path.deflatedBond(now, now), out);
        }
        double accrual = rates.periods().accrual(now);
        return (path, out) -> {
            VectorOps.ratio(path.deflatedBond(now, now), path.deflatedBond(now, now + 1), out);
            VectorOps.affine(-1 / accrual, 1 / accrual, out, out);
        };
    }

    /** Today's discount factor to a time, over that to a reset. */
    private double overReset(double time, int reset) {
        double due = rates.periods().time(reset);
        return time == due ? 1 : rates.discount(time) / rates.discount(due);
    }

    @Override
    public TimeGrid grid() {
        return grid;
    }

    @Override
    public int factors() {
        return steps.isEmpty() ? 1 : Math.max(1, steps.get(0).factors());
    }

    @Override
    public String scheme() {
        return scheme.name().toLowerCase(Locale.ROOT);
    }

    @Override
    public void simulate(GaussianIncrements increments, PathBundle paths) {
        try (Workspace.ScratchScope scratch = paths.workspace().scratch()) {
            LmmState path = scheme == Scheme.MARTINGALE
                    ? new DeflatedBondState(rates, start, shifts, terminal, scratch)
                    : new LogForwardState(
                            rates, start, shifts, terminal, scheme == Scheme.PREDICTOR_CORRECTOR, scratch);
            outputs.write(0, path, paths);
            for (int step = 0; step < steps.size(); step++) {
                int current = step;
                path.step(steps.get(step), factor -> increments.normals(current, factor));
                outputs.write(step + 1, path, paths);
            }
        }
    }
}
