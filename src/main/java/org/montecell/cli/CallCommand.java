package org.montecell.cli;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.poi.ss.usermodel.Workbook;
import org.montecell.catalogue.cell.Grid;
import org.montecell.catalogue.cell.Words;
import org.montecell.catalogue.dispatch.Dispatcher;
import org.montecell.catalogue.dispatch.Outcome;
import org.montecell.catalogue.dispatch.Request;
import org.montecell.catalogue.function.Catalogue;
import org.montecell.catalogue.function.CellFunction;
import org.montecell.cli.csv.CsvInput;
import org.montecell.cli.csv.CsvOutput;
import org.montecell.math.check.InvalidInputException;
import org.montecell.workbook.file.FileException;
import org.montecell.workbook.file.RangeReader;
import org.montecell.workbook.file.WorkbookFiles;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** Calculates one function with no server. */
@Command(
        name = "call",
        description = "Calculates one function and prints the result as CSV.",
        footer = "%nTry: montecell call HELP")
final class CallCommand extends Subcommand {
    @Parameters(index = "0", paramLabel = "FUNCTION", description = "PRICE, CORR_REPAIR, ...")
    String function = "";

    @Parameters(
            index = "1..*",
            paramLabel = "ARG",
            description = {
                "A number, text, or a list such as [1, 2]. \"\" omits an argument.",
                "@file.csv, @book.xlsx or @book.xlsx#Sheet!A1:C3 is a range."
            })
    List<String> arguments = new ArrayList<>();

    @Mixin
    EngineOptions engine = new EngineOptions();

    @Override
    public Integer call() throws IOException {
        CellFunction called = Catalogue.require(function);
        List<Grid> grids = arguments.stream().map(this::read).toList();
        try (Dispatcher dispatcher = engine.newDispatcher()) {
            Outcome outcome = dispatcher.call(Request.of(called.name(), grids));
            if (outcome instanceof Outcome.Failure failure) {
                err().println(failure.message());
                return Main.FAILURE;
            }
            Outcome.Success success = (Outcome.Success) outcome;
            CsvOutput.write(success.result(), out());
            if (out().checkError()) {
                throw new FileException("cannot write the result to standard output");
            }
            success.failedRows().forEach(err()::println);
            return success.failedRows().isEmpty() ? Main.SUCCESS : Main.FAILURE;
        }
    }

    private Grid read(String argument) {
        if (argument.matches("--[a-z].*")) {
            throw new InvalidInputException(
                    "option " + Words.quote(argument) + " is unknown. See montecell call --help");
        }
        if (!argument.startsWith("@")) {
            return argument.isEmpty() ? Grid.OMITTED : Grid.of(argument);
        }
        String reference = argument.substring(1);
        int mark = reference.lastIndexOf('#');
        boolean hasRange = mark >= 0 && !new File(reference).exists();
        Path file = Path.of(hasRange ? reference.substring(0, mark) : reference);
        byte[] content = WorkbookFiles.read(file);
        if (!hasRange && !WorkbookFiles.looksLikeWorkbook(content) && !reference.matches("(?i).*\\.xls[xm]?")) {
            return InvalidInputException.within(
                    file.toString(),
                    () -> CsvInput.read(content, note -> err().println("montecell: " + file + ": " + note)));
        }
        try (Workbook workbook = WorkbookFiles.open(file, content)) {
            return RangeReader.read(workbook, hasRange ? reference.substring(mark + 1) : "");
        } catch (IOException e) {
            throw FileException.of("read", file, e);
        }
    }
}
