package org.montecell.functions;

import java.util.List;
import org.montecell.cell.Field;
import org.montecell.cell.Grid;
import org.montecell.random.UniformTable;
import org.montecell.schema.GeneratorSettings;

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

    static final List<CellFunction> ALL =
            List.of(CellFunction.named("RAND", "Reproducible uniform numbers, strictly between 0 and 1.")
                    .details(
                            "Each row is one point. More rows or columns leave the earlier ones unchanged. The numbers change only with the settings.")
                    .parameters(ROWS, COLUMNS, SETTINGS)
                    .example(4, 3, "generator=sobol; scramble=false")
                    .body(CellFunction.Cost.HEAVY, RandomFunctions::uniforms));

    private RandomFunctions() {}

    private static Grid uniforms(Call call) {
        long rows = call.get(ROWS);
        long columns = call.get(COLUMNS);
        Grid.requireSize(rows, columns);
        return Grid.ofNumbers((int) columns, call.get(SETTINGS).draw((int) rows, (int) columns, call.job()));
    }
}
