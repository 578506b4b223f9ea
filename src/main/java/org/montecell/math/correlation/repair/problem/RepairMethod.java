package org.montecell.math.correlation.repair.problem;

import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;
import org.montecell.math.check.InvalidInputException;

/** The ways to repair, and what each can honour. */
public enum RepairMethod {
    /** The least sum of squared changes. */
    NEAREST("weights", "fixed", "objective=elements", "tolerance", "max_iterations"),
    /** Negative eigenvalues are set to zero, and the rows rescaled (Jäckel, section 6.2). */
    SPECTRAL("rank"),
    /** A search over angles from the spectral solution. */
    HYPERSPHERE("weights", "rank", "objective=elements", "objective=eigenvalues", "tolerance", "max_iterations"),
    /** The same search, over the angles of a lower-triangular root. */
    TRIANGULAR("weights", "rank", "objective=elements", "objective=eigenvalues", "tolerance", "max_iterations"),
    /** Every free entry moves towards 0 by the same fraction. */
    SHRINK("fixed");

    private final String honoured;

    RepairMethod(String... honoured) {
        this.honoured = " " + String.join(" ", honoured) + " ";
    }

    /** Refuses an option that this method would have to ignore, and names the methods that take it. */
    void requireHonours(String option) {
        if (!honours(option)) {
            throw new InvalidInputException("the " + keyword() + " method cannot honour " + option + ". Use "
                    + Arrays.stream(values())
                            .filter(method -> method.honours(option))
                            .map(RepairMethod::keyword)
                            .collect(Collectors.joining(" or ")));
        }
    }

    boolean honours(String option) {
        return honoured.contains(" " + option + " ");
    }

    public String keyword() {
        return name().toLowerCase(Locale.ROOT);
    }
}
