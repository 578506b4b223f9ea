package org.montecell.functions;

import java.util.List;
import org.montecell.cell.Field;
import org.montecell.cell.Grid;
import org.montecell.cell.GridBuilder;
import org.montecell.cell.Words;
import org.montecell.correlation.CorrelationCheck;
import org.montecell.correlation.CorrelationRepair;
import org.montecell.schema.LabelledMatrix;

/** Checking and repairing correlation matrices. */
final class CorrelationFunctions {
    private static final Field<LabelledMatrix> MATRIX = Field.required(
            "matrix", "A square range. It may have labels, and one triangle may be blank.", LabelledMatrix::read);
    private static final Field<CorrelationRepair.Method> METHOD = Field.withDefault(
            "method",
            "hypersphere",
            "One of " + Words.choices(CorrelationRepair.Method.class) + ".",
            input -> input.keyword(CorrelationRepair.Method.class));

    private static final Grid STRESSED = Grid.ofNumbers(3, 1, 0.9, 0.7, 0.9, 1, 0.3, 0.7, 0.3, 1);

    static final List<CellFunction> ALL = List.of(
            CellFunction.named("CORR_CHECK", "Whether a matrix is a valid correlation matrix, and if not, why.")
                    .details(
                            "A table of names and values. Entries may be 1e-13 from symmetric or from 1, and eigenvalues below zero by that times the order.")
                    .parameters(MATRIX)
                    .example(STRESSED)
                    .body(CellFunction.Cost.HEAVY, CorrelationFunctions::check),
            CellFunction.named("CORR_REPAIR", "A valid correlation matrix close to the given one.")
                    .details(
                            "The result keeps the labels. A valid matrix comes back unchanged. Asymmetry of up to 0.01 is averaged away, and more is refused. "
                                    + "The spectral method drops negative eigenvalues; hypersphere goes on to the least sum of squared changes.")
                    .parameters(MATRIX, METHOD)
                    .example(STRESSED, "spectral")
                    .body(CellFunction.Cost.HEAVY, CorrelationFunctions::repair));

    private CorrelationFunctions() {}

    private static Grid check(Call call) {
        CorrelationCheck check = CorrelationCheck.of(call.get(MATRIX).matrix());
        return new GridBuilder()
                .row("valid", check.isValid())
                .row("min_eigenvalue", check.minEigenvalue())
                .row("rank", check.rank())
                .row("problems", check.isValid() ? "none" : String.join("; ", check.problems()))
                .build();
    }

    private static Grid repair(Call call) {
        LabelledMatrix given = call.get(MATRIX);
        return given.labelling(CorrelationRepair.repair(given.matrix(), call.get(METHOD), call.job()));
    }
}
