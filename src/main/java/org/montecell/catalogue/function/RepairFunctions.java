package org.montecell.catalogue.function;

import java.util.Optional;
import org.montecell.catalogue.cell.Field;
import org.montecell.catalogue.cell.Grid;
import org.montecell.catalogue.cell.GridBuilder;
import org.montecell.catalogue.cell.Input;
import org.montecell.catalogue.cell.Words;
import org.montecell.catalogue.schema.matrix.LabelledMatrix;
import org.montecell.catalogue.schema.matrix.MatrixOverlay;
import org.montecell.catalogue.schema.matrix.RepairSettings;
import org.montecell.math.correlation.Changes;
import org.montecell.math.correlation.SquareMatrix;
import org.montecell.math.correlation.repair.Completion;
import org.montecell.math.correlation.repair.CorrelationRepair;
import org.montecell.math.correlation.repair.problem.RepairMethod;
import org.montecell.math.correlation.repair.problem.RepairOptions;
import org.montecell.math.correlation.repair.problem.RepairRequest;

/** Repairing a correlation matrix, and explaining what moved. */
final class RepairFunctions {
    private static final Field<LabelledMatrix> MATRIX = Field.required(
            "matrix",
            "A square range. It may have labels, one triangle may be blank, and a pair with no value is completed.",
            LabelledMatrix::readIncomplete);

    /** Jäckel, section 6.4. */
    static final Grid STRESSED = Grid.ofNumbers(3, 1, 0.9, 0.7, 0.9, 1, 0.3, 0.7, 0.3, 1);

    private static final Field<RepairMethod> METHOD = Field.withDefault(
            "method",
            "nearest",
            "One of " + Words.choices(RepairMethod.class) + ".",
            input -> input.keyword(RepairMethod.class));
    private static final Field<Optional<Input>> WEIGHTS = Field.optional(
            "weights",
            "A range like the matrix, with the weight on each squared change. Or a list with a weight for each variable.",
            input -> input);
    private static final Field<Optional<Input>> FIXED = Field.optional(
            "fixed",
            "A range like the matrix, with 1 or TRUE at each entry to keep. The rest may be blank.",
            input -> input);
    private static final Field<RepairOptions> OPTIONS = Field.withDefault(
            "options",
            "",
            "Such as rank=3 or min_eigenvalue=1e-8. See MC.HELP(\"repair\").",
            RepairSettings.TYPE::read);

    static final CellFunction REPAIR = CellFunction.named(
                    "CORR_REPAIR", "The nearest valid correlation matrix, or one close to it.")
            .details(
                    "The result keeps the labels. A valid matrix comes back unchanged. Asymmetry of up to 0.01 is averaged away, and more is refused. "
                            + "MC.CORR_REPORT shows what moved.")
            .parameters(MATRIX, METHOD, WEIGHTS, FIXED, OPTIONS)
            .example(STRESSED)
            .body(CellFunction.Cost.HEAVY, RepairFunctions::repair);

    static final CellFunction REPORT = CellFunction.named(
                    "CORR_REPORT", "What MC.CORR_REPAIR changes, given the same arguments.")
            .details(
                    "A table of names and values. The distance is the root of the sum of all squared changes. Failure to converge is an error.")
            .parameters(MATRIX, METHOD, WEIGHTS, FIXED, OPTIONS)
            .example(STRESSED, "spectral")
            .body(CellFunction.Cost.HEAVY, RepairFunctions::report);

    private RepairFunctions() {}

    private static Grid repair(Call call) {
        LabelledMatrix given = call.get(MATRIX);
        return given.labelling(
                CorrelationRepair.of(request(call, given), call.job()).matrix());
    }

    private static RepairRequest request(Call call, LabelledMatrix given) {
        RepairRequest request = new RepairRequest(
                given.matrix(),
                call.get(METHOD),
                call.get(WEIGHTS).map(weights -> MatrixOverlay.weights(weights, given)),
                call.get(FIXED).map(fixed -> MatrixOverlay.fixed(fixed, given)),
                call.get(OPTIONS));
        return given.missing().isEmpty()
                ? request
                : request.completedAs(
                        Completion.of(
                                given.matrix(),
                                given.missing(),
                                request.options().minEigenvalue(),
                                call.job()),
                        given.missing());
    }

    private static Grid report(Call call) {
        LabelledMatrix given = call.get(MATRIX);
        RepairRequest request = request(call, given);
        CorrelationRepair repair = CorrelationRepair.of(request, call.job());
        // A pair that had no value has not changed.
        SquareMatrix before =
                given.matrix().with(given.missing(), pair -> repair.matrix().get(pair.row(), pair.column()));
        Changes changes = Changes.between(before, repair.matrix(), request.weights());
        GridBuilder table = new GridBuilder()
                .row("distance", changes.distance())
                .row("converged", true)
                .row("iterations", repair.iterations())
                .row("method", Words.of(request.method()))
                .row("largest_change", changes.largest())
                .row("largest_change_row", changes.largest() == 0 ? "none" : given.nameOf(changes.row()))
                .row("largest_change_column", changes.largest() == 0 ? "none" : given.nameOf(changes.column()))
                .row("min_eigenvalue_before", changes.minEigenvalueBefore())
                .row("min_eigenvalue_after", repair.check().minEigenvalue())
                .row("rank", repair.check().rank())
                .row("eigenvalue_distance", changes.eigenvalueDistance())
                .row(
                        "adjustments",
                        changes.adjustments().isEmpty() ? "none" : String.join("; ", changes.adjustments()));
        call.get(WEIGHTS).ifPresent(weights -> table.row("weighted_distance", changes.weightedDistance()));
        repair.shrinkage().ifPresent(fraction -> table.row("shrinkage", fraction));
        if (!given.missing().isEmpty()) {
            table.row("completed_pairs", given.missing().size());
        }
        return table.build();
    }
}
