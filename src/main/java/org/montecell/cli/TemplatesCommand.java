package org.montecell.cli;

import java.nio.file.Path;
import org.montecell.catalogue.dispatch.Dispatcher;
import org.montecell.workbook.template.example.Templates;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** Writes the workbooks that come with Montecell. */
@Command(name = "templates", description = "Writes the example and regression workbooks, with computed values.")
final class TemplatesCommand extends Subcommand {
    @Parameters(
            paramLabel = "DIR",
            description = "The folder to write under. Workbooks of the same names there are replaced.")
    Path folder = Path.of("");

    @Override
    public Integer call() {
        try (Dispatcher dispatcher = Dispatcher.withDefaults()) {
            Templates.writeAll(folder, dispatcher).forEach(file -> err().println("Wrote " + file));
        }
        return Main.SUCCESS;
    }
}
