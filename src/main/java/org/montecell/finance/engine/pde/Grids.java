package org.montecell.finance.engine.pde;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.montecell.execution.Job;
import org.montecell.execution.MemoryUse;
import org.montecell.finance.engine.Settings;
import org.montecell.finance.engine.sampling.Estimate;
import org.montecell.finance.engine.sampling.Valuation;
import org.montecell.finance.market.Schedule;
import org.montecell.finance.model.Diffusion;
import org.montecell.finance.model.Discretisation;
import org.montecell.finance.model.Horizon;
import org.montecell.finance.model.Measure;
import org.montecell.finance.model.Model;
import org.montecell.finance.model.Scheme;
import org.montecell.finance.model.TimeGrid;
import org.montecell.finance.path.BarrierLevel;
import org.montecell.finance.path.Observable;
import org.montecell.finance.path.Today;
import org.montecell.finance.product.PayoffShape;
import org.montecell.finance.product.Product;
import org.montecell.finance.product.Trigger;
import org.montecell.math.check.Decimals;
import org.montecell.math.check.InvalidInputException;
import org.montecell.math.kernel.Workspace;
import org.montecell.math.numerics.Normal;

/** The nested grids for a model and a product. A bumped model is solved on the same ones, so that their errors cancel. */
public final class Grids {
    /** Three levels give two extrapolations, whose gap is the error. */
    public static final int LEVELS_USED = 3;

    /** By default, grids are refined until the error is this fraction of the price, or up to {@link #USUAL_WORK}. */
    private static final double ACCURACY = 1e-5;

    /** A price below this fraction of those nearby need not be as accurate. */
    private static final double SMALL_PRICE = 0.01;

    /** Nodes times steps, on one grid. The limit takes a few seconds. */
    private static final double USUAL_WORK = 3e6;

    private static final double MAX_WORK = 4e8;

    /** About the chance of reaching the grid's edge. */
    private static final double BEYOND_THE_GRID = 2 * Normal.cdf(-StateGrid.REACH);

    /** About the relative error of rounding in a solution. */
    public static final double ROUNDING = 1e-13;

    private final Model model;
    private final Product product;
    private final Problem base;
    private final Diffusion.Frame frame;
    private final Horizon horizon;
    private final StateGrid states;
    private final TimeSteps steps;
    private final OptionalDouble tolerance;
    private final Map<Integer, double[]> nodes = new HashMap<>();

    /** A model and a product, ready for any level. */
    public record Problem(Diffusion diffusion, List<Claim> claims, Schedule dates, Schedule breaks) {}

    /** One level's size and solution. */
    public record Level(int level, int nodes, int steps, GridValue solution) {}

    /** Refuses, at once, what it cannot price or could not finish. */
    public Grids(Model model, Product given, Settings settings) {
        Discretisation asked = settings.discretisation();
        if (settings.reduction().insists()
                || !settings.sampling().techniques().isEmpty()
                || asked.scheme() != Scheme.AUTO
                || asked.measure() != Measure.AUTO) {
            throw new InvalidInputException("method is pde, which takes no scheme, measure or variance reduction");
        }
        this.model = model;
        Diffusion moving = diffusion(model, Diffusion.Frame.MOVING);
        // What the model cannot serve at all is refused in the usual words.
        Valuation.of(model, Discretisation.DEFAULT, builder -> List.of(given.presentValue(builder)));
        product = given.fixedAt(Today.of(
                observable -> {
                    double[] out = new double[1];
                    Amount.reading(moving, observable).write(new double[] {moving.start()}, out, new Workspace(1));
                    return out[0];
                },
                model.swapCurves()));
        List<BarrierLevel> barriers = product.trigger().map(Trigger::levels).orElse(List.of());
        double expiry = product.expiry();
        double layer = GridShape.boundaryLayer(diffusion(model, Diffusion.Frame.PRICE), Claim.of(model, product));
        frame = barriers.isEmpty() && Double.isInfinite(layer) ? Diffusion.Frame.MOVING : Diffusion.Frame.PRICE;
        base = problem(model, product);
        double reach = Observable.reach(base.claims().stream()
                .flatMap(Claim::amounts)
                .flatMap(amount -> amount.observables().stream())
                .toList());
        double first = expiry > 0 ? base.dates().get(0) : 0;
        horizon = new Horizon(first, expiry, Math.max(expiry, reach));
        boolean american = base.claims().stream().anyMatch(Claim::isAmerican);
        // A kink on an early date is sharp today, and needs close nodes. So does an exercise boundary.
        double focus = expiry == 0 ? 1 : Math.max(0.01, Math.min(american ? 0.4 : 1, 2 * Math.sqrt(first / expiry)));
        states = new StateGrid(
                base.diffusion(),
                horizon,
                product.shape() == PayoffShape.UNKNOWN
                        ? GridShape.reach(base.diffusion(), horizon, base.claims())
                        : StateGrid.REACH,
                focus,
                layer,
                barriers);
        steps = TimeSteps.of(base.dates(), asked.stepsPerYear().orElse(0), american);
        tolerance = settings.tolerance();
        if (work(LEVELS_USED - 1) > MAX_WORK) {
            throw new InvalidInputException("the grid would have " + Decimals.rounded(work(LEVELS_USED - 1), 3)
                    + " nodes times steps, but the limit is 400 million. Use fewer dates or steps");
        }
    }

    private static Diffusion diffusion(Model model, Diffusion.Frame frame) {
        return model.diffusion(frame)
                .orElseThrow(() -> new InvalidInputException(
                        "method is pde, but that needs one asset under black_scholes, local_vol, cev, displaced or bachelier, "
                                + "or a short rate of one factor. Use method=monte_carlo"));
    }

    /** For this model and product, or ones that have been bumped. */
    public Problem problem(Model bumped, Product aged) {
        Diffusion diffusion = diffusion(bumped, frame);
        List<Claim> claims = Claim.of(bumped, aged);
        claims.stream().flatMap(Claim::amounts).forEach(amount -> amount.under(diffusion));
        return new Problem(
                diffusion,
                claims,
                TimeGrid.futureDates(claims.stream().flatMapToDouble(Claim::dates)),
                TimeGrid.futureDates(diffusion.breaks()));
    }

    public Model model() {
        return model;
    }

    /** With today's fixings written in. */
    public Product product() {
        return product;
    }

    /** Its smoothing time is the product's first date. */
    public Horizon horizon() {
        return horizon;
    }

    private double work(int level) {
        return (steps.total() + base.breaks().countUpTo(horizon.expiry())) * (1 << level) * states.size(level);
    }

    /** Refuses so many solutions on a level, if they would pass the limit many times over. */
    public void requireWithinLimit(int level, int solutions) {
        if (work(level) * solutions > 25 * MAX_WORK) {
            throw new InvalidInputException("the Greeks need " + Decimals.rounded(work(level) * solutions, 3)
                    + " nodes times steps, but the limit is 10^10. Ask for fewer in sensitivities");
        }
    }

    public Level solve(Problem problem, int level, Job job) {
        job.reserve(MemoryUse.BUFFERS, 512L * states.size(level));
        double[] at = nodes.computeIfAbsent(level, states::nodes);
        double[] times = steps.times(problem.dates(), problem.breaks(), level);
        GridValue solution = problem.claims().stream()
                .map(claim -> new BackwardSweep(claim, problem.diffusion(), at).run(times, job))
                .reduce(GridValue::plus)
                .orElseThrow();
        new Estimate(solution.value(), solution.gamma(), 0, 0).requireFinite();
        return new Level(level, at.length, times.length - 1, solution);
    }

    /** Ever finer levels, until the price is accurate enough. */
    public List<Level> refined(Job job) {
        List<Level> levels = new ArrayList<>();
        while (true) {
            int level = levels.size();
            levels.add(solve(base, level, job));
            if (levels.size() < LEVELS_USED) {
                continue;
            }
            Estimate price = price(levels);
            GridValue finest = levels.get(level).solution();
            double wanted =
                    tolerance.orElse(ACCURACY * Math.max(Math.abs(price.value()), SMALL_PRICE * finest.nearby()));
            boolean accurate = price.standardError() <= wanted || finest.nearby() == 0;
            boolean affordable = horizon.expiry() > 0 && work(level + 1) <= USUAL_WORK;
            if (tolerance.isPresent() && !accurate) {
                requireReachable(level + 1, price);
            } else if (!affordable || (accurate && finest.gammaAcross() == 0)) {
                return levels;
            }
        }
    }

    private void requireReachable(int level, Estimate price) {
        if (work(level) > MAX_WORK || horizon.expiry() == 0) {
            throw new InvalidInputException("tolerance is " + Decimals.exact(tolerance.orElseThrow())
                    + ", but the error is " + Decimals.rounded(price.standardError(), 3)
                    + " on the finest grid within the limit of 400 million nodes times steps");
        }
    }

    /** The price that the last three levels give. */
    public Estimate price(List<Level> levels) {
        GridValue finest = levels.get(levels.size() - 1).solution();
        double unseen = horizon.expiry() == 0 ? 0 : BEYOND_THE_GRID * (finest.nearby() > 0 ? finest.nearby() : 1);
        Estimate price = Richardson.of(levels, level -> level.solution().value())
                .widenedBy(unseen + ROUNDING * Math.abs(finest.value()))
                .widenedBy(finest.gammaAcross() * finest.cell() * finest.cell() / 8);
        // A worthless option must not show a negative price.
        return price.value() < 0 && -price.value() < 3 * price.standardError()
                ? new Estimate(0, price.standardError(), price.samples(), price.nonZeroPaths())
                : price;
    }
}
