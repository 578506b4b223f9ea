package org.montecell.catalogue.function;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.montecell.catalogue.cell.Field;
import org.montecell.catalogue.cell.Grid;
import org.montecell.catalogue.cell.GridBuilder;
import org.montecell.catalogue.cell.Value;
import org.montecell.catalogue.cell.Words;
import org.montecell.catalogue.schema.matrix.DataTable;
import org.montecell.catalogue.schema.matrix.LabelledMatrix;
import org.montecell.catalogue.schema.matrix.ObservationRange;
import org.montecell.math.check.Require;
import org.montecell.math.correlation.Angles;
import org.montecell.math.correlation.CorrelationCheck;
import org.montecell.math.correlation.CorrelationMatrix;
import org.montecell.math.correlation.Defect;
import org.montecell.math.correlation.Estimator;
import org.montecell.math.correlation.RoundedMatrix;
import org.montecell.math.correlation.SquareMatrix;
import org.montecell.math.correlation.TriangularRoot;
import org.montecell.math.correlation.repair.CorrelationRepair;
import org.montecell.math.correlation.repair.problem.RepairMethod;
import org.montecell.math.correlation.repair.problem.RepairOptions;
import org.montecell.math.correlation.repair.problem.RepairRequest;
import org.montecell.math.linear.Matrices;
import org.montecell.math.linear.SymmetricEigen;

/** Checking, factoring and estimating correlation matrices. */
final class CorrelationFunctions {
    /** The kinds of root. */
    private enum Root {
        CHOLESKY,
        SPECTRAL,
        HYPERSPHERE
    }

    private static final Field<LabelledMatrix> MATRIX = Field.required(
            "matrix", "A square range. It may have labels, and one triangle may be blank.", LabelledMatrix::read);
    private static final Field<Optional<Root>> ROOT = Field.optional(
            "method",
            "One of " + Words.choices(Root.class) + ". Default cholesky, or spectral if a rank is given.",
            input -> input.keyword(Root.class));
    private static final Field<Optional<Long>> RANK =
            Field.optional("rank", "The number of factors. Default all.", input -> input.wholeNumberFrom(1));
    private static final Field<DataTable> ANGLES = Field.required(
            "angles",
            "A row of radians for each variable. Those on and above the diagonal may be blank.",
            DataTable::read);
    private static final Field<LabelledMatrix> SYMMETRIC = Field.required(
            "matrix",
            "Any symmetric matrix. It may have labels, and one triangle may be blank.",
            LabelledMatrix::readUnscaled);
    private static final Field<DataTable> DATA = Field.required(
            "data",
            "A column for each variable, and a row for each observation. It may have a header, a column of dates, a total row, and blanks.",
            ObservationRange::series);
    private static final Field<Estimator> ESTIMATOR = Field.withDefault(
            "method",
            "pearson",
            "One of " + Words.choices(Estimator.class) + ".",
            input -> input.keyword(Estimator.class));

    /** Jäckel, section 6.4, before the stress. */
    private static final Grid INDICES = Grid.ofNumbers(3, 1, 0.9, 0.7, 0.9, 1, 0.4, 0.7, 0.4, 1);

    static final List<CellFunction> ALL = List.of(
            CellFunction.named("CORR_CHECK", "Whether a matrix is a valid correlation matrix, and if not, why.")
                    .details(
                            "A table of names and values. Entries may be 1e-13 from symmetric or from 1, and eigenvalues below zero by that times the order.")
                    .parameters(MATRIX)
                    .example(RepairFunctions.STRESSED)
                    .body(CellFunction.Cost.HEAVY, CorrelationFunctions::check),
            RepairFunctions.REPAIR,
            RepairFunctions.REPORT,
            CellFunction.named(
                            "CORR_ROOT",
                            "Factors B of a valid correlation matrix, such that B times its transpose is the matrix.")
                    .details(
                            "A row of length 1 for each variable, and a column for each factor. The matrix may be singular. "
                                    + "With fewer factors than its rank, the product is an approximation, which hypersphere makes closest.")
                    .parameters(MATRIX, ROOT, RANK)
                    .example(INDICES)
                    .body(CellFunction.Cost.HEAVY, CorrelationFunctions::root),
            CellFunction.named("CORR_ANGLES", "The angles that describe a valid correlation matrix.")
                    .details(
                            "A row for each variable: the angles of its row of the Cholesky root, in radians from 0 to π. "
                                    + "They are 0 on and above the diagonal.")
                    .parameters(MATRIX)
                    .example(INDICES)
                    .body(CellFunction.Cost.HEAVY, CorrelationFunctions::angles),
            CellFunction.named("CORR_FROM_ANGLES", "The correlation matrix that angles describe.")
                    .details(
                            "It undoes MC.CORR_ANGLES. Any angles give a valid matrix, whose rank is at most one more than their columns.")
                    .parameters(ANGLES)
                    .example(Grid.ofNumbers(1, 0, 0.5, 1))
                    .body(CellFunction.Cost.HEAVY, CorrelationFunctions::fromAngles),
            CellFunction.named("CORR_ESTIMATE", "The correlations between columns of data.")
                    .details("Each pair uses the rows that both have, so with gaps the result may need MC.CORR_REPAIR. "
                            + "Kendall's is tau-b, which allows for ties.")
                    .parameters(DATA, ESTIMATOR)
                    .example(Grid.ofNumbers(2, 1, 2, 2, 1, 3, 5, 4, 9), "spearman")
                    .body(CellFunction.Cost.HEAVY, CorrelationFunctions::estimate),
            CellFunction.named("EIGEN", "The eigenvalues and eigenvectors of a symmetric matrix.")
                    .details(
                            "A row for each eigenvalue, largest first: the value, then its unit vector, whose first entry that is not 0 is positive. "
                                    + "A matrix with labels gives a header.")
                    .parameters(SYMMETRIC)
                    .example(RepairFunctions.STRESSED)
                    .body(CellFunction.Cost.HEAVY, CorrelationFunctions::eigen));

    private CorrelationFunctions() {}

    private static Grid check(Call call) {
        SquareMatrix matrix = call.get(MATRIX).matrix();
        CorrelationCheck check = CorrelationCheck.of(matrix);
        String advice = RoundedMatrix.restored(matrix, check).isPresent()
                ? ". Rounding explains that, so Montecell's functions and models accept it"
                : "";
        return new GridBuilder()
                .row("valid", check.isValid())
                .row("min_eigenvalue", check.minEigenvalue())
                .row("rank", check.rank())
                .row("problems", check.isValid() ? "none" : String.join("; ", check.problems()) + advice)
                .build();
    }

    private static Grid root(Call call) {
        LabelledMatrix given = call.get(MATRIX);
        int order = given.matrix().order();
        Root method = call.get(ROOT).orElse(call.get(RANK).isPresent() ? Root.SPECTRAL : Root.CHOLESKY);
        long wanted = call.get(RANK).orElse((long) order);
        int rank = (int) Require.that(wanted <= order, "rank", (double) wanted, "not exceed the order, " + order);
        CorrelationMatrix matrix = RoundedMatrix.read(given.matrix());
        double[][] root = switch (method) {
            case CHOLESKY ->
                rank == order
                        ? matrix.choleskyRoot(call.job())
                        : TriangularRoot.reflected(matrix.principalRoot(rank), call.job());
            case SPECTRAL -> matrix.principalRoot(rank);
            case HYPERSPHERE -> {
                RepairRequest reduction = new RepairRequest(
                        matrix.entries(),
                        RepairMethod.HYPERSPHERE,
                        Optional.empty(),
                        Optional.empty(),
                        RepairOptions.ofRank(rank));
                yield CorrelationMatrix.of(
                                CorrelationRepair.of(reduction, call.job()).matrix())
                        .principalRoot(rank);
            }
        };
        return given.labellingRows(root, "factor");
    }

    private static Grid angles(Call call) {
        LabelledMatrix given = call.get(MATRIX);
        return given.labellingRows(Angles.of(RoundedMatrix.read(given.matrix()), call.job()), "angle");
    }

    private static Grid fromAngles(Call call) {
        DataTable table = call.get(ANGLES);
        double[][] angles = new double[table.rows()][table.columns()];
        for (int i = 0; i < table.rows(); i++) {
            for (int j = 0; j < table.columns(); j++) {
                angles[i][j] = j >= i && (table.isGap(i, j) || table.isDash(i, j)) ? 0 : table.number(i, j);
            }
        }
        SquareMatrix matrix = Angles.correlations(angles, call.job());
        return LabelledMatrix.of(matrix, table.rowLabels()).labelling(matrix);
    }

    private static Grid estimate(Call call) {
        DataTable data = call.get(DATA);
        SquareMatrix matrix = call.get(ESTIMATOR).estimate(data.series(), data.columnNames(), call.job());
        return LabelledMatrix.of(matrix, data.headings()).labelling(matrix);
    }

    private static Grid eigen(Call call) {
        LabelledMatrix given = call.get(SYMMETRIC);
        double[][] symmetric = given.matrix().symmetrised();
        Defect.asymmetry(given.matrix()).refuseBeyond(CorrelationCheck.ENTRY_ROUNDING * Matrices.largest(symmetric));
        SymmetricEigen eigen = SymmetricEigen.of(symmetric);
        GridBuilder table = new GridBuilder();
        if (!given.labels().isEmpty()) {
            table.add(Value.text("eigenvalue")).row(given.labels().toArray());
        }
        for (int k = 0; k < eigen.order(); k++) {
            table.add(eigen.value(k));
            Arrays.stream(eigen.vector(k)).forEach(table::add);
            table.endRow();
        }
        return table.build();
    }
}
