package org.montecell.finance.model.asset;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Function;
import org.montecell.finance.model.LognormalSteps;
import org.montecell.finance.model.PathSimulator;
import org.montecell.finance.path.GaussianIncrements;
import org.montecell.math.kernel.Workspace;

/** An asset model's steps on one grid. Immutable. {@link AssetSimulator} does everything else. */
public interface Dynamics {
    int factors();

    /** Today's state for a bundle, in arrays from the scratch scope. */
    PathState start(Workspace.ScratchScope scratch);

    /** See {@link PathSimulator#lognormalSteps}. */
    default Optional<LognormalSteps> lognormalSteps() {
        return Optional.empty();
    }

    /** False if the model has features narrower than a step's move. Its bias then falls only as the root of the step. */
    default boolean isResolved() {
        return true;
    }

    /** Dynamics with so many factors, whose states this function starts. */
    static Dynamics of(int factors, Function<Workspace.ScratchScope, PathState> start) {
        return new Dynamics() {
            @Override
            public int factors() {
                return factors;
            }

            @Override
            public PathState start(Workspace.ScratchScope scratch) {
                return start.apply(scratch);
            }
        };
    }

    /** The state of one bundle of paths as it moves along the grid. */
    interface PathState {
        /** Takes the step of this number, from 0. */
        void step(int step, GaussianIncrements increments);

        void price(int asset, double[] out);

        void logPrice(int asset, double[] out);

        /** The variance of the first asset's diffusion over the latest step, in the units of the model's {@link Bridge}. */
        void stepVariance(double[] out);

        /** How that variance would grow for each unit by which the path had strayed upwards. */
        default void varianceSlope(double[] out) {
            Arrays.fill(out, 0);
        }

        /** The sum of the jumps in the latest step. A model that has not drawn it apart from the diffusion uses these normals. */
        default void jumps(double[] normals, double[] out) {
            Arrays.fill(out, 0);
        }

        /** One of the model's named states. After them come any that it keeps for conditional pricing, or each asset's shocks. */
        default void state(int index, double[] out) {
            throw new IndexOutOfBoundsException(index);
        }
    }

    /** What a path is taken to do between two steps, for continuous monitoring. */
    enum Bridge {
        /** Its logarithm is a Brownian bridge. */
        LOG_PRICE,
        /** Its logarithm is a Brownian bridge but for one jump, at a random moment. */
        JUMPING_LOG_PRICE,
        /** It is a Brownian bridge. The price may be negative, and so has no logarithm. */
        PRICE,
        /** It is a Brownian bridge, and the price is never negative. */
        POSITIVE_PRICE,
        /** It moves only by jumps, and no bridge describes it. */
        NONE;

        boolean isLogarithmic() {
            return this == LOG_PRICE || this == JUMPING_LOG_PRICE;
        }
    }
}
