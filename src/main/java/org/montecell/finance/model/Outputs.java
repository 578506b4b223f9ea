package org.montecell.finance.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.montecell.finance.path.Observable;
import org.montecell.finance.path.PathBundle;
import org.montecell.math.check.InvalidInputException;

/**
 * Which slots a simulator fills today and after each step, and how.
 *
 * @param <S> the simulator's state for one bundle of paths
 */
public final class Outputs<S> {
    /** Fills one slot. */
    public interface Writer<S> {
        void write(S state, double[] out);
    }

    private record Entry<S>(int slot, Writer<S> writer) {}

    private final List<List<Entry<S>>> afterStep = new ArrayList<>();

    /**
     * Plans the writing. An observable is written after the last step that ends by its time.
     *
     * @param model what a refusal calls the model
     * @param writers gives null for an observable that the model does not have
     */
    public Outputs(
            String model,
            TimeGrid grid,
            List<Observable> observables,
            Function<Observable, @Nullable Writer<S>> writers) {
        for (int taken = 0; taken <= grid.size(); taken++) {
            afterStep.add(new ArrayList<>());
        }
        for (int slot = 0; slot < observables.size(); slot++) {
            Observable observable = observables.get(slot);
            Writer<S> writer = writers.apply(observable);
            if (writer == null) {
                throw new InvalidInputException("the product needs " + observable.description() + ", which this "
                        + model + " model does not have");
            }
            afterStep.get(grid.steps().countUpTo(observable.time())).add(new Entry<>(slot, writer));
        }
    }

    /** A writer of the same number on every path. */
    public static <S> Writer<S> constant(double value) {
        return (state, out) -> Arrays.fill(out, value);
    }

    /** Fills the slots that fall due once so many steps have been taken. */
    public void write(int taken, S state, PathBundle paths) {
        for (Entry<S> entry : afterStep.get(taken)) {
            entry.writer().write(state, paths.get(entry.slot()));
        }
    }
}
