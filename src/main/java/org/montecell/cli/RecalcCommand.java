package org.montecell.cli;

import java.io.IOException;
import java.nio.file.Path;
import org.apache.poi.ss.usermodel.Workbook;
import org.jspecify.annotations.Nullable;
import org.montecell.catalogue.dispatch.Dispatcher;
import org.montecell.workbook.file.WorkbookFiles;
import org.montecell.workbook.recalc.Finding;
import org.montecell.workbook.recalc.Recalculation;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Recalculates a workbook with no spreadsheet program. */
@Command(name = "recalc", description = "Recalculates a workbook, and lists the cells that fail or are not computed.")
final class RecalcCommand extends Subcommand {
    @Parameters(paramLabel = "IN", description = "An .xlsx, .xlsm or .xls workbook.")
    Path input = Path.of("");

    @Option(
            names = {"-o", "--output"},
            paramLabel = "OUT",
            description = "Where to save the result. Without it, nothing is written.")
    @Nullable
    Path output;

    @Mixin
    EngineOptions engine = new EngineOptions();

    @Override
    public Integer call() throws IOException {
        try (Dispatcher dispatcher = engine.newDispatcher();
                Workbook workbook = WorkbookFiles.open(input)) {
            if (output != null) {
                WorkbookFiles.requireWritable(workbook, output);
            }
            Recalculation.Report report = Recalculation.of(workbook, dispatcher);
            for (Finding finding : report.findings()) {
                err().println(Terminal.plain(
                        finding.address() + ": " + finding.kind().label() + ": " + finding.message()));
            }
            if (output != null) {
                WorkbookFiles.save(workbook, output);
            }
            long failed = report.count(Finding.Kind.FAILED);
            long skipped = report.count(Finding.Kind.NOT_COMPUTED) + report.count(Finding.Kind.DEPENDENT);
            err().println("Recalculated " + report.computed() + " of " + report.formulas() + " formulas; "
                    + failed + " failed"
                    + (skipped == 0 ? ". " : "; " + skipped + " not computed, with the saved values kept. ")
                    + (output == null ? "Nothing was written: use -o to save." : "Wrote " + output));
            return failed == 0 ? Main.SUCCESS : Main.FAILURE;
        }
    }
}
