package org.montecell.finance.engine.greeks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.montecell.finance.engine.sampling.ForwardingIntegrand;
import org.montecell.finance.engine.sampling.Valuation;
import org.montecell.finance.path.PathBundle;
import org.montecell.math.kernel.VectorOps;
import org.montecell.math.kernel.Workspace;

/**
 * Differences between bumped valuations, all on the same noise. Differencing path by path gives each its own standard
 * error (Jäckel, section 11.3). A bump that two share is valued once. The quantities run by difference, and then by rule.
 */
final class Differences implements ForwardingIntegrand {
    /** A second difference below this fraction of its terms is rounding. Made 0, it shows how few paths give the rest. */
    private static final double ROUNDING = 1e-12;

    /** A bump's weight in one difference. */
    private record Share(int difference, double weight) {}

    private record Node(Revaluer.Revaluation revaluation, List<Share> shares) {}

    private final Revaluer revaluer;
    private final Function<Move, Scenario> scenarios;

    /** By the move that decides, and then by the one that is valued. The first of each is the deciding one itself. */
    private final Map<Move, Map<Move, Node>> bumps = new LinkedHashMap<>();

    private final List<Double> floors = new ArrayList<>();
    private int count;

    Differences(Revaluer revaluer, Function<Move, Scenario> scenarios) {
        this.revaluer = revaluer;
        this.scenarios = scenarios;
        bump(Move.NONE, Move.NONE, Map.of());
    }

    /** Adds some differences as the next quantities. If a bump is refused, none is added. */
    void add(List<Difference> differences, boolean areCurvatures) {
        List<Difference.Term> terms =
                differences.stream().flatMap(each -> each.terms().stream()).toList();
        Valuation.reserveCopies(count + 2 * terms.size());
        Map<List<Move>, Revaluer.Revaluation> fresh = new HashMap<>();
        for (Difference.Term term : terms) {
            for (Move valued : List.of(term.decided(), term.valued())) {
                if (!bumps.getOrDefault(term.decided(), Map.of()).containsKey(valued)) {
                    fresh.computeIfAbsent(List.of(term.decided(), valued), key -> revalued(term.decided(), valued));
                }
            }
        }
        for (Difference difference : differences) {
            for (Difference.Term term : difference.terms()) {
                bump(term.decided(), term.decided(), fresh);
                bump(term.decided(), term.valued(), fresh).shares().add(new Share(floors.size(), term.weight()));
            }
            floors.add(areCurvatures ? ROUNDING * difference.gain() : 0);
        }
    }

    private Revaluer.Revaluation revalued(Move decided, Move valued) {
        return revaluer.at(scenarios.apply(valued), valued.equals(decided));
    }

    private Node bump(Move decided, Move valued, Map<List<Move>, Revaluer.Revaluation> fresh) {
        return bumps.computeIfAbsent(decided, key -> new LinkedHashMap<>()).computeIfAbsent(valued, key -> {
            count++;
            Revaluer.Revaluation made = fresh.get(List.of(decided, valued));
            return new Node(made != null ? made : revalued(decided, valued), new ArrayList<>());
        });
    }

    @Override
    public Valuation inner() {
        return revaluer.base();
    }

    @Override
    public int quantities() {
        return floors.size() * revaluer.rules();
    }

    @Override
    public double passes() {
        return count;
    }

    @Override
    public int arrays() {
        return inner().arrays() + inner().quantities() + 3 * revaluer.rules();
    }

    @Override
    public Evaluator newEvaluator(Workspace workspace) {
        int rules = revaluer.rules();
        PathBundle paths = inner().newBundle(workspace);
        double[][] kept = new double[rules][workspace.lanes()];
        double[][] unbumped = new double[rules][workspace.lanes()];
        double[][] bumped = new double[rules][workspace.lanes()];
        List<Node> ordered =
                bumps.values().stream().flatMap(some -> some.values().stream()).toList();
        return (increments, out) -> {
            Arrays.stream(out).forEach(quantity -> Arrays.fill(quantity, 0));
            ordered.get(0).revaluation().evaluate(increments, paths, kept, unbumped);
            for (Node bump : ordered.subList(1, ordered.size())) {
                bump.revaluation().evaluate(increments, paths, kept, bumped);
                for (Share share : bump.shares()) {
                    for (int rule = 0; rule < rules; rule++) {
                        VectorOps.addScaledDifference(
                                out[share.difference() * rules + rule], share.weight(), bumped[rule], unbumped[rule]);
                    }
                }
            }
            for (int quantity = 0; quantity < out.length; quantity++) {
                dropRounding(out[quantity], floors.get(quantity / rules), unbumped[quantity % rules]);
            }
        };
    }

    private static void dropRounding(double[] differences, double floor, double[] values) {
        for (int i = 0; floor > 0 && i < differences.length; i++) {
            differences[i] *= VectorOps.step(Math.abs(differences[i]) - floor * Math.abs(values[i]));
        }
    }
}
