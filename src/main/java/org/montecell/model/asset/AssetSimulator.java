package org.montecell.model.asset;

import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.montecell.market.RateCurve;
import org.montecell.market.Schedule;
import org.montecell.model.Discretisation;
import org.montecell.model.Model;
import org.montecell.model.Outputs;
import org.montecell.model.PathSimulator;
import org.montecell.model.Scheme;
import org.montecell.model.TimeGrid;
import org.montecell.numerics.InvalidInputException;
import org.montecell.numerics.lanes.Workspace;
import org.montecell.path.Noise;
import org.montecell.path.Observable;
import org.montecell.path.PathBlock;

/** Simulates any asset model whose interest rates are not random: it lays out the steps, watches barriers and fills the slots. */
public final class AssetSimulator implements PathSimulator {
    /** A scheme with a bias takes at least this many steps, however short the product. */
    private static final int LEAST_STEPS = 16;

    /** For continuous monitoring where the bridge only approximates the path between steps. */
    private static final int MONITORING_STEPS_PER_YEAR = 128;

    private static final int LEAST_MONITORING_STEPS = 64;

    /** The state of one block. */
    private record Run(Dynamics.Walk walk, Monitor.Watch watch) {}

    private final Model model;
    private final RateCurve rate;
    private final Stepping stepping;
    private final TimeGrid grid;
    private final Dynamics dynamics;
    private final Monitor monitor;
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
        boolean continuous = observables.stream().anyMatch(Monitor::isContinuous);
        if (continuous && stepping.bridge() == Dynamics.Bridge.NONE) {
            throw new InvalidInputException("monitoring is continuous, but a " + stepping.name()
                    + " path moves only by jumps. Give a count or a list of dates");
        }
        approximatesMonitoring = continuous && !stepping.bridgeIsExact();
        Schedule dates = TimeGrid.futureDates(DoubleStream.concat(
                observables.stream().filter(AssetSimulator::isRandom).mapToDouble(Observable::time),
                Monitor.dates(observables)));
        grid = approximatesMonitoring
                ? asked.grid(
                        dates, Math.max(stepping.stepsPerYear(), MONITORING_STEPS_PER_YEAR), LEAST_MONITORING_STEPS)
                : asked.grid(dates, stepping.stepsPerYear(), stepping.scheme() == Scheme.EXACT ? 0 : LEAST_STEPS);
        dynamics = onGrid.apply(grid);
        monitor = new Monitor(observables, grid, dynamics, stepping.bridge(), asked.barriers());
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
            return (run, out) -> run.walk().price(price.asset(), out);
        }
        if (observable instanceof Observable.LogPrice price
                && price.asset() < model.assets()
                && stepping.bridge() != Dynamics.Bridge.PRICE) {
            return (run, out) -> run.walk().logPrice(price.asset(), out);
        }
        if (observable instanceof Observable.State state && state.index() < states) {
            return (run, out) -> run.walk().state(state.index(), out);
        }
        if (observable instanceof Observable.ConditionalForward
                || observable instanceof Observable.ConditionalVariance) {
            int index = observable instanceof Observable.ConditionalForward ? states : states + 1;
            return model instanceof ConditionallyLognormal
                    ? (run, out) -> run.walk().state(index, out)
                    : null;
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
            return (run, out) -> run.walk().state(states + shocks.asset(), out);
        }
        Outputs.Writer<Monitor.Watch> watched = monitor.writer(observable);
        return watched == null ? null : (run, out) -> watched.write(run.watch(), out);
    }

    public RateCurve rate() {
        return rate;
    }

    public Dynamics dynamics() {
        return dynamics;
    }

    @Override
    public TimeGrid grid() {
        return grid;
    }

    @Override
    public int factors() {
        return dynamics.factors() + (monitor.needsDraws() ? 1 : 0);
    }

    @Override
    public String scheme() {
        return stepping.scheme().name().toLowerCase(Locale.ROOT)
                + (approximatesMonitoring ? ", with an approximate bridge" : "");
    }

    @Override
    public boolean steers() {
        return monitor.steers();
    }

    @Override
    public void simulate(Noise noise, PathBlock paths) {
        try (Workspace.Loan loan = paths.workspace().loan()) {
            Dynamics.Walk walk = dynamics.start(loan);
            Run run = new Run(walk, monitor.start(walk, loan));
            outputs.write(0, run, paths);
            for (int step = 0; step < grid.size(); step++) {
                walk.step(step, noise);
                run.watch().step(step, noise);
                outputs.write(step + 1, run, paths);
            }
        }
    }
}
