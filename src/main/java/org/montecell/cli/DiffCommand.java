package org.montecell.cli;

import java.io.IOException;
import java.nio.file.Path;
import org.apache.poi.ss.usermodel.Workbook;
import org.montecell.catalogue.cell.Value;
import org.montecell.math.check.Decimals;
import org.montecell.math.check.InvalidInputException;
import org.montecell.math.check.Require;
import org.montecell.workbook.file.WorkbookFiles;
import org.montecell.workbook.validation.Comparison;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Lists the results that differ between two workbooks. */
@Command(name = "diff", description = "Compares the results saved in two workbooks. It recalculates neither.")
final class DiffCommand extends Subcommand {
    @Parameters(index = "0", paramLabel = "A", description = "The earlier workbook.")
    Path first = Path.of("");

    @Parameters(index = "1", paramLabel = "B", description = "The later workbook.")
    Path second = Path.of("");

    @Option(
            names = "--tolerance",
            paramLabel = "FRACTION",
            description = "How far two numbers may differ, relative to the larger. Default: 1e-9.")
    double tolerance = 1e-9;

    @Override
    public Integer call() throws IOException {
        Require.that(tolerance >= 0 && tolerance < 1, "--tolerance", tolerance, "be from 0 to below 1");
        try (Workbook one = WorkbookFiles.open(first);
                Workbook other = WorkbookFiles.open(second)) {
            Comparison comparison = Comparison.of(one, other, tolerance);
            if (comparison.compared() == 0) {
                throw new InvalidInputException("neither workbook has a formula, so there are no results to compare");
            }
            comparison.differences().forEach(difference -> out().println(Terminal.plain(describe(difference))));
            out().println(comparison.differences().size() + " of " + comparison.compared() + " results differ.");
            return comparison.differences().isEmpty() ? Main.SUCCESS : Main.FAILURE;
        }
    }

    private static String describe(Comparison.Difference difference) {
        String remark = difference.first() instanceof Value.Numeric a && difference.second() instanceof Value.Numeric b
                ? " (change " + Decimals.rounded(b.number() - a.number(), 3) + ")"
                : difference.first().equals(difference.second()) ? " (an error, or never calculated, in both)" : "";
        return difference.address() + ": " + shown(difference.first()) + " -> " + shown(difference.second()) + remark;
    }

    private static String shown(Value value) {
        return value instanceof Value.Text
                ? '"' + value.display() + '"'
                : value.isBlank() ? "(empty)" : value.display();
    }
}
