package org.montecell.catalogue.schema.matrix;

import java.util.List;
import java.util.Optional;
import org.montecell.catalogue.block.BlockType;
import org.montecell.catalogue.cell.Field;
import org.montecell.catalogue.cell.Input;
import org.montecell.math.correlation.repair.problem.RepairOptions;

/** The block of options for repairing a correlation matrix. */
public final class RepairSettings {
    private static final Field<Optional<RepairOptions.Objective>> OBJECTIVE = Field.optional(
            "objective",
            "What is kept close: elements, the default, or eigenvalues, for hypersphere and triangular.",
            input -> input.keyword(RepairOptions.Objective.class));
    private static final Field<Optional<Long>> RANK = Field.optional(
            "rank",
            "The most factors that the result may have. For spectral, hypersphere and triangular.",
            Input::wholeNumber);
    private static final Field<Double> MIN_EIGENVALUE = Field.withDefault(
            "min_eigenvalue",
            "0",
            "A floor under the eigenvalues. Use 1e-8, say, if another program needs a positive definite matrix.",
            Input::number);
    private static final Field<Optional<Double>> TOLERANCE = Field.optional(
            "tolerance",
            "The residual at which a search stops. Default 1e-10. The result is valid at any tolerance.",
            Input::number);
    private static final Field<Optional<Long>> MAX_ITERATIONS = Field.optional(
            "max_iterations",
            "A search that needs more is an error. Default 500 for nearest, and 50,000 over angles.",
            Input::wholeNumber);

    public static final BlockType<RepairOptions> TYPE = new BlockType<>(
            "repair",
            "The options of MC.CORR_REPAIR and MC.CORR_REPORT.",
            List.of(OBJECTIVE, RANK, MIN_EIGENVALUE, TOLERANCE, MAX_ITERATIONS),
            block -> new RepairOptions(
                    block.get(RANK),
                    block.get(MIN_EIGENVALUE),
                    block.get(OBJECTIVE),
                    block.get(TOLERANCE),
                    block.get(MAX_ITERATIONS)));

    private RepairSettings() {}
}
