package org.montecell.path;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Collects what products ask for. An observable asked for twice is simulated once. */
public final class Observations {
    private final Map<Observable, Integer> slots = new LinkedHashMap<>();

    /** The slot of a {@link PathBlock} in which the observable will stand. */
    public int request(Observable observable) {
        return slots.computeIfAbsent(observable, unused -> slots.size());
    }

    /** Every observable, at the index of its slot. */
    public List<Observable> all() {
        return List.copyOf(slots.keySet());
    }
}
