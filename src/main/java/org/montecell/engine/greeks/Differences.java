package org.montecell.engine.greeks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.montecell.engine.sampling.Integrand;
import org.montecell.engine.sampling.Valuation;
import org.montecell.market.Schedule;
import org.montecell.model.Horizon;
import org.montecell.model.RiskFactor;
import org.montecell.numerics.InvalidInputException;
import org.montecell.numerics.lanes.Lanes;
import org.montecell.numerics.lanes.Workspace;
import org.montecell.path.Noise;
import org.montecell.path.PathBlock;

/**
 * Weighted differences between bumped valuations and a base one, all on the same noise. Differencing path by path gives
 * each its own standard error (Jäckel, section 11.3). A bump that two derivatives share is valued once.
 */
final class Differences implements Integrand {
    /** A one-sided stencil is of lower order, so its step is this much smaller. */
    private static final double ONE_SIDED_FRACTION = 0.25;

    /** A way to value a scenario on the base's noise. */
    interface Revaluation {
        void evaluate(Noise noise, PathBlock paths, double[] out);
    }

    /** Which inputs are moved, and how far. */
    private record Move(String first, double amount, String second, double secondAmount) {}

    /** A bump's weight in one quantity. */
    private record Share(int quantity, double weight) {}

    private record Bump(Revaluation revaluation, List<Share> shares) {}

    private final Scenario scenario;
    private final Horizon horizon;
    private final Valuation base;
    private final Function<Scenario, Revaluation> revalue;
    private final Map<Move, Bump> bumps = new LinkedHashMap<>();
    private int quantities;

    Differences(Scenario scenario, Horizon horizon, Valuation base, Function<Scenario, Revaluation> revalue) {
        this.scenario = scenario;
        this.horizon = horizon;
        this.base = base;
        this.revalue = revalue;
    }

    /**
     * Adds a derivative as the next quantity. If the model refuses the bumps both ways, nothing is added.
     *
     * @param step the step for an input, or for time if it is empty
     */
    void add(Derivative derivative, Stencil stencil, ToDoubleFunction<Optional<RiskFactor>> step) {
        double size = step.applyAsDouble(derivative.factor());
        if (derivative.isCross()) {
            addCross(derivative, stencil, size, step.applyAsDouble(derivative.second()));
        } else if (derivative.factor().isEmpty()) {
            InvalidInputException.within("theta moves the dates, which is refused", () -> {
                addAlong(derivative, Stencil.ONE_SIDED, size);
                return size;
            });
        } else {
            addWithinRange(derivative, stencil, size);
        }
        quantities++;
    }

    /** An input at the edge of its range is bumped one way. One hemmed in on both sides is bumped less. */
    private void addWithinRange(Derivative derivative, Stencil stencil, double step) {
        List<Runnable> attempts = List.of(
                () -> addAlong(derivative, stencil, step),
                () -> addAlong(derivative, Stencil.ONE_SIDED, ONE_SIDED_FRACTION * step),
                () -> addAlong(derivative, Stencil.ONE_SIDED, -ONE_SIDED_FRACTION * step),
                () -> addAlong(derivative, stencil, step / 100));
        for (int attempt = 0; ; attempt++) {
            try {
                attempts.get(attempt).run();
                return;
            } catch (InvalidInputException refused) {
                if (attempt == attempts.size() - 1) {
                    throw new InvalidInputException(
                            derivative.name() + " needs a bump that the model refuses: " + refused.getMessage());
                }
            }
        }
    }

    private void addAlong(Derivative derivative, Stencil stencil, double step) {
        String input = derivative.factor().map(RiskFactor::name).orElse(derivative.name());
        Map<Move, Double> weights = new LinkedHashMap<>();
        stencil.nodes()
                .forEach(node -> weights.put(
                        new Move(input, node.offset() * step, "", 0),
                        derivative.isFirstOrder() ? node.slope() / step : node.curvature() / step / step));
        addAll(weights, move -> derivative.shifted(scenario, move.amount()));
    }

    /** The mixed derivative is a quarter of the curvature along one diagonal less that along the other. */
    private void addCross(Derivative derivative, Stencil stencil, double step, double secondStep) {
        String second = derivative.second().orElseThrow().name();
        Map<Move, Double> weights = new LinkedHashMap<>();
        for (Stencil.Node node : stencil.nodes()) {
            for (int sign : new int[] {1, -1}) {
                weights.put(
                        new Move(
                                derivative.factor().orElseThrow().name(),
                                node.offset() * step,
                                second,
                                sign * node.offset() * secondStep),
                        sign * node.curvature() / (4 * step * secondStep));
            }
        }
        addAll(weights, move -> {
            RiskFactor other = derivative.shifted(scenario, move.amount()).model().riskFactors(horizon).stream()
                    .filter(factor -> factor.name().equals(second))
                    .findFirst()
                    .orElseThrow();
            return new Scenario(other.shifted().apply(move.secondAmount()), scenario.product());
        });
    }

    private void addAll(Map<Move, Double> weights, Function<Move, Scenario> moved) {
        Valuation.reserveCopies(1 + bumps.size() + weights.size());
        Map<Move, Bump> fresh = new LinkedHashMap<>();
        weights.keySet().stream()
                .filter(move -> !bumps.containsKey(move))
                .forEach(move -> fresh.put(move, new Bump(revalue.apply(moved.apply(move)), new ArrayList<>())));
        bumps.putAll(fresh);
        weights.forEach((move, weight) ->
                Objects.requireNonNull(bumps.get(move)).shares().add(new Share(quantities, weight)));
    }

    @Override
    public Schedule steps() {
        return base.steps();
    }

    @Override
    public int factors() {
        return base.factors();
    }

    @Override
    public int quantities() {
        return quantities;
    }

    @Override
    public double passes() {
        return 1 + bumps.size();
    }

    @Override
    public int arrays() {
        return base.arrays();
    }

    @Override
    public Evaluator newEvaluator(Workspace workspace) {
        PathBlock paths = base.newBlock(workspace);
        double[] unbumped = new double[workspace.lanes()];
        double[] bumped = new double[workspace.lanes()];
        return (noise, out) -> {
            Arrays.stream(out).forEach(quantity -> Arrays.fill(quantity, 0));
            base.evaluate(noise, paths, unbumped);
            for (Bump bump : bumps.values()) {
                bump.revaluation().evaluate(noise, paths, bumped);
                for (Share share : bump.shares()) {
                    Lanes.addScaledDifference(out[share.quantity()], share.weight(), bumped, unbumped);
                }
            }
        };
    }
}
