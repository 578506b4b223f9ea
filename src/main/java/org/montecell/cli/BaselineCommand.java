package org.montecell.cli;

import java.io.IOException;
import java.nio.file.Path;
import org.apache.poi.ss.usermodel.Workbook;
import org.montecell.catalogue.dispatch.Dispatcher;
import org.montecell.catalogue.dispatch.Version;
import org.montecell.math.check.Require;
import org.montecell.workbook.file.AtomicFiles;
import org.montecell.workbook.file.WorkbookFiles;
import org.montecell.workbook.validation.Baseline;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Pins a workbook's results, so that {@code validate} can tell whether they have moved. */
@Command(name = "baseline", description = "Writes a copy of a workbook with every MC. result pinned as a check.")
final class BaselineCommand extends Subcommand {
    @Parameters(paramLabel = "IN", description = "An .xlsx, .xlsm or .xls workbook.")
    Path input = Path.of("");

    @Option(
            names = {"-o", "--output"},
            paramLabel = "OUT",
            required = true,
            description = "Where to save the copy.")
    Path output = Path.of("");

    @Option(
            names = "--tolerance",
            paramLabel = "FRACTION",
            description = "How far a number may move, relative to its size. Default: 1e-9.")
    double tolerance = 1e-9;

    @Mixin
    EngineOptions engine = new EngineOptions();

    @Override
    public Integer call() throws IOException {
        Require.that(tolerance >= 0 && tolerance < 1, "--tolerance", tolerance, "be from 0 to below 1");
        AtomicFiles.requireDistinct(output, input);
        try (Dispatcher dispatcher = engine.newDispatcher();
                Workbook workbook = WorkbookFiles.open(input)) {
            WorkbookFiles.requireWritable(workbook, output);
            Baseline baseline =
                    Baseline.addTo(workbook, dispatcher, tolerance, "Pinned by Montecell " + Version.CURRENT);
            WorkbookFiles.save(workbook, output);
            baseline.leftOut().forEach(why -> err().println(Terminal.plain("Not pinned: " + why)));
            baseline.warnings().forEach(warning -> err().println(Terminal.plain("Warning: " + warning)));
            err().println("Pinned " + baseline.pinned() + " results on the sheet " + baseline.sheet() + ". Wrote "
                    + output);
            return baseline.leftOut().isEmpty() ? Main.SUCCESS : Main.FAILURE;
        }
    }
}
