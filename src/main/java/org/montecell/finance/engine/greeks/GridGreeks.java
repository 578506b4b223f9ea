package org.montecell.finance.engine.greeks;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.montecell.execution.Job;
import org.montecell.finance.engine.Settings;
import org.montecell.finance.engine.pde.GridValue;
import org.montecell.finance.engine.pde.Grids;
import org.montecell.finance.engine.pde.Richardson;
import org.montecell.finance.engine.sampling.Estimate;
import org.montecell.finance.market.Schedule;
import org.montecell.finance.model.Horizon;
import org.montecell.finance.model.Model;
import org.montecell.finance.model.RiskFactor;
import org.montecell.finance.model.Shift;
import org.montecell.finance.product.EarlyExercise;
import org.montecell.finance.product.Product;
import org.montecell.math.check.InvalidInputException;

/** Greeks by finite differences. Delta and gamma are read from the grid, and the others are small bumps on the same grids. */
public final class GridGreeks {
    /** Bumps, as fractions of the one that a simulation would take. So small a one has no bias that counts. */
    private static final double TINY = 0.01;

    /**
     * An exercise boundary sticks to a node, and then moves on. A bump must take it past several, and yet not far nor
     * past the spot, so these are tried in turn.
     */
    private static final List<Double> WIDE = List.of(0.5, 0.125, 0.03, 0.008, 0.002);

    /** In nodes of the coarsest grid that is used. */
    private static final double BOUNDARY_MOVE = 3;

    /** As a fraction of the time to the first date. */
    private static final double TIME_BUMP = 0.02;

    private final Grids grids;
    private final List<Grids.Level> levels;
    private final GridValue finest;
    private final Job job;

    private GridGreeks(Grids grids, List<Grids.Level> refined, Job job) {
        this.grids = grids;
        this.job = job;
        levels = refined.subList(refined.size() - Grids.LEVELS_USED, refined.size());
        finest = levels.get(levels.size() - 1).solution();
    }

    /** The value, and then the selected Greeks. */
    public static List<Sensitivity> of(
            Model model, Product product, Settings settings, GreekMethod method, Selection selection, Job job) {
        if (method != GreekMethod.AUTO) {
            throw new InvalidInputException("greeks is " + method.name().toLowerCase(Locale.ROOT)
                    + ", but method=pde takes its Greeks from the grid");
        }
        Grids grids = new Grids(model, product, settings);
        List<Derivative> wanted = selection.among(model, grids.horizon());
        List<Grids.Level> refined = grids.refined(job);
        grids.requireWithinLimit(refined.size() - 1, 2 * wanted.size());
        GridGreeks greeks = new GridGreeks(grids, refined, job);
        List<Sensitivity> table = new ArrayList<>(List.of(new Sensitivity("value", grids.price(refined), "pde")));
        for (Derivative derivative : wanted) {
            Optional<Estimate> estimate = derivative.is(RiskFactor.Kind.SPOT)
                    ? Optional.of(greeks.read(derivative))
                    : greeks.bumped(
                            derivative, selection.insistsOn(derivative) || !derivative.is(RiskFactor.Kind.PILLAR));
            estimate.ifPresent(found -> table.add(new Sensitivity(
                    derivative.name(),
                    found.requireFinite(),
                    derivative.is(RiskFactor.Kind.SPOT) ? "pde" : "pde+bump")));
        }
        return table;
    }

    private double rounding() {
        return Grids.ROUNDING * Math.max(Math.abs(finest.value()), finest.nearby());
    }

    private Estimate read(Derivative derivative) {
        double cell = finest.cell();
        return derivative.isFirstOrder()
                ? Richardson.of(levels, level -> level.solution().delta())
                        .widenedBy(rounding() / cell + finest.gammaAcross() * cell / 2)
                : Richardson.of(levels, level -> level.solution().gamma())
                        .widenedBy(rounding() / (cell * cell) + finest.gammaAcross() / 2);
    }

    /** By the first bump that is allowed. Empty if there is none, and the Greek is not required. */
    private Optional<Estimate> bumped(Derivative derivative, boolean required) {
        Horizon horizon = grids.horizon();
        double usual = derivative.isInTime()
                ? TIME_BUMP * (horizon.expiry() > 0 ? horizon.smoothingTime() : 0.01)
                : derivative.input().step();
        String refusal = "";
        List<Bump> bumps = bumps(derivative, usual);
        for (Bump bump : bumps) {
            try {
                // The exercise boundary moves about as far under any usual bump as the spot does under its own.
                double unsure = finest.gammaAcross() * finest.cell() * spotStep() / usual;
                boolean narrowest = Math.abs(bump.step())
                        == Math.abs(bumps.get(bumps.size() - 1).step());
                return Optional.of(estimate(bump, !narrowest).widenedBy(unsure));
            } catch (InvalidInputException refused) {
                refusal = String.valueOf(refused.getMessage());
            }
        }
        if (required) {
            throw new InvalidInputException(
                    derivative.name() + " cannot be found, since no bump is allowed: " + refusal);
        }
        return Optional.empty();
    }

    private boolean hasBoundary() {
        return grids.product()
                        .earlyExercise()
                        .filter(EarlyExercise::isContinuous)
                        .isPresent()
                && !finest.isExercised();
    }

    /** Central where that is allowed. Time only moves on, and stops short of any pillar. */
    private List<Bump> bumps(Derivative derivative, double usual) {
        Schedule breaks = grids.model().breakTimes();
        double expiry = grids.horizon().expiry();
        int passed = breaks.countUpTo(expiry * (1 - 1e-9));
        double room = derivative.isInTime() && passed > 0 ? (expiry - breaks.get(passed - 1)) / 4 : usual;
        UnaryOperator<Stencil> checked = stencil -> hasBoundary() ? stencil : stencil.unchecked();
        return (hasBoundary() ? WIDE : List.of(TINY))
                .stream()
                        .map(share -> Math.min(room, share * usual))
                        .flatMap(step -> {
                            Bump onwards = new Bump(derivative, checked.apply(Stencil.oneSided(1)), step, 0, false);
                            return derivative.isInTime()
                                    ? Stream.of(onwards)
                                    : Stream.of(
                                            new Bump(derivative, checked.apply(Stencil.NARROW), step, 0, false),
                                            onwards,
                                            onwards.scaled(-1));
                        })
                        .toList();
    }

    private double spotStep() {
        return grids.model().riskFactors(grids.horizon()).stream()
                .filter(shift -> shift.factor().kind() == RiskFactor.Kind.SPOT)
                .mapToDouble(Shift::step)
                .findFirst()
                .orElse(0);
    }

    private Estimate estimate(Bump bump, boolean mindsBoundary) {
        Map<Move, Grids.Problem> problems = new HashMap<>();
        Map<List<Object>, Double> changes = new HashMap<>();
        ToDoubleBiFunction<Difference, Grids.Level> sum = (difference, level) -> difference.terms().stream()
                .filter(term -> !term.valued().equals(Move.NONE))
                .mapToDouble(term -> term.weight()
                        * changes.computeIfAbsent(
                                List.of(term.valued(), level.level()),
                                any -> change(
                                        problems.computeIfAbsent(term.valued(), this::problem), level, mindsBoundary)))
                .reduce(0, Double::sum);
        ToDoubleFunction<Grids.Level> onLevel = level -> sum.applyAsDouble(bump.estimate(), level);
        Estimate slope = hasBoundary() ? Richardson.ofUneven(levels, onLevel) : Richardson.of(levels, onLevel);
        double bias =
                bump.isChecked() ? sum.applyAsDouble(bump.bias(), levels.get(1)) : TINY * TINY * 0.01 * slope.value();
        double sticking = hasBoundary() ? Math.abs(finest.gamma()) * finest.cell() * finest.cell() / 16 : 0;
        return slope.widenedBy(bias).widenedBy((rounding() + sticking) / bump.step());
    }

    private Grids.Problem problem(Move move) {
        Scenario moved = move.applied(new Scenario(grids.model(), grids.product()), grids.horizon());
        return grids.problem(moved.model(), moved.product());
    }

    private double change(Grids.Problem bumped, Grids.Level level, boolean mindsBoundary) {
        GridValue moved = grids.solve(bumped, level.level(), job).solution();
        GridValue base = level.solution();
        boolean crosses = moved.isExercised() && !base.isExercised() && finest.gammaAcross() == 0;
        boolean strays =
                level.equals(levels.get(0)) && Math.abs(moved.exercisedNodes() - base.exercisedNodes()) > BOUNDARY_MOVE;
        if (mindsBoundary && (crosses || strays)) {
            throw new InvalidInputException("the exercise boundary would move too far");
        }
        return moved.value() - base.value();
    }
}
