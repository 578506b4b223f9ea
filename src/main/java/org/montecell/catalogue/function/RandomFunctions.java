package org.montecell.catalogue.function;

import java.util.List;
import java.util.stream.Stream;
import org.montecell.catalogue.cell.Field;
import org.montecell.catalogue.cell.Grid;
import org.montecell.catalogue.schema.matrix.DataTable;
import org.montecell.catalogue.schema.matrix.ObservationRange;
import org.montecell.catalogue.schema.random.Copulas;
import org.montecell.catalogue.schema.random.Distributions;
import org.montecell.catalogue.schema.settings.GeneratorSettings;
import org.montecell.execution.MemoryUse;
import org.montecell.math.check.Decimals;
import org.montecell.math.check.InvalidInputException;
import org.montecell.math.correlation.CorrelationMatrix;
import org.montecell.math.random.Discrepancy;
import org.montecell.math.random.UniformTable;
import org.montecell.math.random.copula.Copula;
import org.montecell.math.random.copula.CorrelatedNormals;
import org.montecell.math.random.points.Variate;

/** Tables of random numbers. */
final class RandomFunctions {
    private static final Field<Long> ROWS =
            Field.required("rows", "The number of points.", input -> input.wholeNumberFrom(1));
    private static final Field<Long> COLUMNS =
            Field.withDefault("columns", "1", "The number of dimensions.", input -> input.wholeNumberFrom(1));
    private static final Field<UniformTable> SETTINGS = Field.withDefault(
            "settings",
            "",
            "Generator settings, such as generator=sobol; seed=7. See MC.HELP(\"generator\").",
            GeneratorSettings.TYPE::read);
    private static final Field<Variate> DISTRIBUTION =
            Field.required("distribution", DistributionFunctions.HELP, Distributions.FAMILY::read);
    private static final Field<CorrelationMatrix> CORRELATION = Field.required(
            "correlation", "A valid correlation matrix, or one number for two variables.", Copulas::readCorrelation);
    private static final Field<Copula> COPULA =
            Field.required("copula", "A block such as clayton; tau=0.5; dimensions=3.", Copulas.FAMILY::read);
    private static final Field<DataTable> POINTS =
            Field.required("points", "A row for each point, with coordinates from 0 to 1.", ObservationRange::points);

    private static final List<CellFunction> TABLES = List.of(
            CellFunction.named("RAND", "Reproducible uniform numbers, strictly between 0 and 1.")
                    .details(
                            "Each row is one point. More rows leave the earlier ones unchanged, except in a Latin hypercube. The numbers change only with the arguments.")
                    .parameters(ROWS, COLUMNS, SETTINGS)
                    .example(4, 3, "generator=sobol; scramble=false")
                    .body(CellFunction.Cost.HEAVY, RandomFunctions::uniforms),
            CellFunction.named("SAMPLE", "Reproducible draws from a distribution.")
                    .details(
                            "Each is MC.DIST_INV of the same cell of MC.RAND. A stable draw takes two columns of MC.RAND instead.")
                    .parameters(DISTRIBUTION, ROWS, COLUMNS, SETTINGS)
                    .example("gamma; shape=2", 3, 2)
                    .body(CellFunction.Cost.HEAVY, call -> draws(call, call.get(DISTRIBUTION), call.get(COLUMNS))),
            CellFunction.named("RAND_CORRELATED", "Correlated standard normal draws.")
                    .details(
                            "A column for each variable, and no header. A row is MC.CORR_ROOT times the normal quantiles of that row of MC.RAND.")
                    .parameters(CORRELATION, ROWS, SETTINGS)
                    .example(Grid.ofNumbers(2, 1, 0.9, 0.9, 1), 3)
                    .body(
                            CellFunction.Cost.HEAVY,
                            call -> draws(call, new CorrelatedNormals(call.get(CORRELATION)), 1)),
            CellFunction.named("COPULA", "Dependent uniform numbers, strictly between 0 and 1.")
                    .details(
                            "A row for each draw, and a column for each dimension. MC.DIST_INV gives a column any distribution.")
                    .parameters(COPULA, ROWS, SETTINGS)
                    .example("clayton; tau=0.5; dimensions=3", 3)
                    .body(CellFunction.Cost.HEAVY, call -> draws(call, call.get(COPULA), 1)),
            CellFunction.named("DISCREPANCY", "How unevenly points fill the unit cube: their L2 star discrepancy.")
                    .details("For n random points in d dimensions, its square is (2^-d - 3^-d)/n on average.")
                    .parameters(POINTS)
                    .example(Grid.ofNumbers(2, 0.5, 0.5, 0.75, 0.25, 0.25, 0.75))
                    .body(CellFunction.Cost.HEAVY, RandomFunctions::discrepancy));

    static final List<CellFunction> ALL = Stream.of(TABLES, DistributionFunctions.ALL, PathFunctions.ALL)
            .flatMap(List::stream)
            .toList();

    private RandomFunctions() {}

    private static Grid uniforms(Call call) {
        long rows = call.get(ROWS);
        long columns = call.get(COLUMNS);
        call.reserveResult(rows, columns, 2);
        return Grid.ofNumbers((int) columns, call.get(SETTINGS).draw((int) rows, (int) columns, call.job()));
    }

    private static Grid draws(Call call, Variate variate, long copies) {
        long rows = call.get(ROWS);
        long columns = copies * variate.values();
        call.reserveResult(rows, columns, 1 + (variate.uniforms() + variate.values() - 1) / variate.values());
        // A draw in progress holds its uniforms and its values, on the job's thread and on a helper's.
        call.job().reserve(MemoryUse.BUFFERS, 2L * Double.BYTES * (variate.uniforms() + variate.values()));
        return Draws.finite((int) columns, call.get(SETTINGS).draw(variate, (int) rows, (int) copies, call.job()));
    }

    private static Grid discrepancy(Call call) {
        DataTable points = call.get(POINTS);
        double[][] coordinates = new double[points.columns()][points.rows()];
        for (int row = 0; row < points.rows(); row++) {
            for (int k = 0; k < coordinates.length; k++) {
                double x = points.number(row, k);
                if (x < 0 || x > 1) {
                    throw new InvalidInputException("point " + (row + 1) + " has the coordinate " + Decimals.exact(x)
                            + ", but must lie between 0 and 1");
                }
                coordinates[k][row] = x;
            }
        }
        return Grid.of(Discrepancy.of(coordinates, call.job()));
    }
}
