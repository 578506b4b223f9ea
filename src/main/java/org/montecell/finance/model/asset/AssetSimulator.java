package org.montecell.finance.model.asset;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.montecell.finance.market.RateCurve;
import org.montecell.finance.market.Schedule;
import org.montecell.finance.model.Discretisation;
import org.montecell.finance.model.LognormalSteps;
import org.montecell.finance.model.Model;
import org.montecell.finance.model.Outputs;
import org.montecell.finance.model.PathSimulator;
import org.montecell.finance.model.Scheme;
import org.montecell.finance.model.TimeGrid;
import org.montecell.finance.path.GaussianIncrements;
import org.montecell.finance.path.Observable;
import org.montecell.finance.path.PathBundle;
import org.montecell.math.check.InvalidInputException;
import org.montecell.math.kernel.Workspace;

/** Simulates any asset model whose interest rates are not random: it lays out the steps, watches barriers and fills the slots. */
public final class AssetSimulator implements PathSimulator {
    /** A scheme with a bias takes at least this many steps, however short the product. */
    private static final int LEAST_STEPS = 16;

    /** For continuous monitoring where the bridge only approximates the path between steps. */
    private static final int MONITORING_STEPS_PER_YEAR = 128;

    private static final int LEAST_MONITORING_STEPS = 64;

    /** The state of one bundle. */
    private record Run(Dynamics.PathState path, BarrierMonitor.BarrierState barrierState) {}

    private final Model model;
    private final RateCurve rate;
    private final Stepping stepping;
    private final TimeGrid grid;
    private final Dynamics dynamics;
    private final BarrierMonitor monitor;
    private final Outputs<Run> outputs;
    private final boolean approximatesMonitoring;

    public AssetSimulator(
            Model model,
            RateCurve rate,
            Stepping stepping,
            List<Observable> observables,
            Discretisation asked,
            Function<TimeGrid, Dynamics> onGrid) {
        asked.requireNoMeasure();
        this.model = model;
        this.rate = rate;
        this.stepping = stepping;
        boolean continuous = observables.stream().anyMatch(BarrierMonitor::isContinuous);
        if (continuous && stepping.bridge() == Dynamics.Bridge.NONE) {
            throw new InvalidInputException("monitoring is continuous, but a " + stepping.name()
                    + " path moves only by jumps. Give a count or a list of dates");
        }
        approximatesMonitoring = continuous && (!stepping.bridgeIsExact() || stepping.stepsPerYearToWatch() > 0);
        Schedule dates = TimeGrid.futureDates(DoubleStream.concat(
                observables.stream().filter(AssetSimulator::isRandom).mapToDouble(Observable::time),
                BarrierMonitor.dates(observables)));
        double pace = Math.max(stepping.stepsPerYear(), continuous ? stepping.stepsPerYearToWatch() : 0);
        TimeGrid even = continuous && !stepping.bridgeIsExact()
                ? asked.grid(dates, Math.max(pace, MONITORING_STEPS_PER_YEAR), LEAST_MONITORING_STEPS)
                : asked.grid(
                        dates, pace, stepping.scheme() == Scheme.EXACT && !approximatesMonitoring ? 0 : LEAST_STEPS);
        grid = even.through(model.switchTimes(dates.last()));
        dynamics = onGrid.apply(grid);
        monitor = new BarrierMonitor(observables, grid, dynamics, stepping, asked.barriers());
        outputs = new Outputs<>(stepping.name(), grid, observables, this::writer);
    }

    private static boolean isRandom(Observable observable) {
        return !(observable instanceof Observable.Deflator
                || observable instanceof Observable.ZeroBond
                || observable instanceof Observable.ShortRate);
    }

    private Outputs.@Nullable Writer<Run> writer(Observable observable) {
        int states = model.stateNames().size();
        if (observable instanceof Observable.Price price && price.asset() < model.assets()) {
            return (run, out) -> run.path().price(price.asset(), out);
        }
        if (observable instanceof Observable.LogPrice price
                && price.asset() < model.assets()
                && stepping.bridge() != Dynamics.Bridge.PRICE) {
            return (run, out) -> run.path().logPrice(price.asset(), out);
        }
        if (observable instanceof Observable.State state && state.index() < states) {
            return (run, out) -> run.path().state(state.index(), out);
        }
        if (observable instanceof Observable.ConditionalForward
                || observable instanceof Observable.ConditionalVariance) {
            int index = observable instanceof Observable.ConditionalForward ? states : states + 1;
            return model.isConditionallyLognormal() ? (run, out) -> run.path().state(index, out) : null;
        }
        if (observable instanceof Observable.Deflator) {
            return Outputs.constant(rate.discount(observable.time()));
        }
        if (observable instanceof Observable.Growth growth
                && growth.asset() < model.markets().size()) {
            return Outputs.constant(
                    StrictMath.exp(model.markets().get(growth.asset()).logGrowth(growth.time())));
        }
        if (observable instanceof Observable.Shocks shocks && model.markets().isEmpty()) {
            return (run, out) -> run.path().state(states + shocks.asset(), out);
        }
        Outputs.Writer<BarrierMonitor.BarrierState> watched = monitor.writer(observable);
        return watched == null ? null : (run, out) -> watched.write(run.barrierState(), out);
    }

    @Override
    public Optional<LognormalSteps> lognormalSteps() {
        return dynamics.lognormalSteps();
    }

    @Override
    public TimeGrid grid() {
        return grid;
    }

    @Override
    public int factors() {
        return dynamics.factors() + monitor.draws();
    }

    @Override
    public String scheme() {
        return stepping.scheme().name().toLowerCase(Locale.ROOT)
                + (approximatesMonitoring ? ", with an approximate bridge" : "");
    }

    @Override
    public boolean isResolved() {
        return dynamics.isResolved();
    }

    @Override
    public boolean steers() {
        return monitor.steers();
    }

    @Override
    public void simulate(GaussianIncrements increments, PathBundle paths) {
        try (Workspace.ScratchScope scratch = paths.workspace().scratch()) {
            Dynamics.PathState path = dynamics.start(scratch);
            Run run = new Run(path, monitor.start(path, scratch));
            outputs.write(0, run, paths);
            for (int step = 0; step < grid.size(); step++) {
                path.step(step, increments);
                run.barrierState().step(step, increments);
                outputs.write(step + 1, run, paths);
            }
        }
    }
}
