package org.montecell.finance.path;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.montecell.math.check.InvalidInputException;

/** Collects what products ask for. An observable asked for twice is simulated once. */
public final class Observations {
    private static final int MAX_OBSERVABLES = 1_000_000;

    private final int assets;
    private final boolean hasForwards;
    private final List<String> stateNames;
    private final Map<Observable, Integer> slots = new LinkedHashMap<>();

    /** For a model with so many assets, and these names for its {@link Observable.State}s. */
    public Observations(int assets, boolean hasForwards, List<String> stateNames) {
        this.assets = assets;
        this.hasForwards = hasForwards;
        this.stateNames = List.copyOf(stateNames);
    }

    public int assets() {
        return assets;
    }

    /** Whether the model supplies {@link Observable.Growth}. One with assets and no forwards supplies {@link Observable.Shocks}. */
    public boolean hasForwards() {
        return hasForwards;
    }

    public List<String> stateNames() {
        return stateNames;
    }

    /** The slot of a {@link PathBundle} in which the observable will stand. */
    public int request(Observable observable) {
        if (slots.size() == MAX_OBSERVABLES) {
            throw new InvalidInputException("the product reads more than the limit of a million values on each path");
        }
        return slots.computeIfAbsent(observable, unused -> slots.size());
    }

    /** Refuses a model of several assets, where the product would silently read only the first. */
    public void requireOneAsset(String product) {
        if (assets > 1) {
            throw new InvalidInputException(product + " is on one asset, but the model has " + assets
                    + ". Use basket, best_of, worst_of or formula");
        }
    }

    /** Every observable, at the index of its slot. */
    public List<Observable> all() {
        return List.copyOf(slots.keySet());
    }
}
