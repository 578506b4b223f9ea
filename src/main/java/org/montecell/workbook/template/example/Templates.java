package org.montecell.workbook.template.example;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.apache.poi.ss.usermodel.Workbook;
import org.montecell.catalogue.dispatch.Dispatcher;
import org.montecell.workbook.file.FileException;
import org.montecell.workbook.file.WorkbookFiles;
import org.montecell.workbook.template.TemplateBook;

/** The workbooks that come with Montecell. */
public final class Templates {
    private static final Map<String, Consumer<TemplateBook>> WRITERS = new TreeMap<>(Map.ofEntries(
            Map.entry("examples/quickstart.xlsx", Quickstart::write),
            Map.entry("examples/correlation.xlsx", CorrelationExample::write),
            Map.entry("examples/random-numbers.xlsx", RandomExample::write),
            Map.entry("examples/variance-reduction.xlsx", VarianceExample::write),
            Map.entry("examples/smiles.xlsx", SmileExample::write),
            Map.entry("examples/greeks.xlsx", GreeksExample::write),
            Map.entry("examples/short-rates.xlsx", RatesExample::write),
            Map.entry("examples/multilevel.xlsx", MultilevelExample::write),
            Map.entry("examples/bermudan-swaption.xlsx", BermudanExample::write),
            Map.entry("examples/custom-payoffs.xlsx", PayoffExample::write),
            Map.entry("examples/desk.xlsx", Desk::write),
            Map.entry("regression/assets.xlsx", book -> Regression.write(book, "assets")),
            Map.entry("regression/rates.xlsx", book -> Regression.write(book, "rates")),
            Map.entry("regression/tools.xlsx", book -> Regression.write(book, "tools"))));

    private Templates() {}

    /** Writes each workbook, with computed values, under the folder. Returns the files. */
    public static List<Path> writeAll(Path folder, Dispatcher dispatcher) {
        List<Path> files = new ArrayList<>();
        WRITERS.forEach((name, writer) -> {
            Path file = folder.resolve(name);
            TemplateBook book = new TemplateBook();
            writer.accept(book);
            try (Workbook workbook = book.finish(dispatcher)) {
                Files.createDirectories(Objects.requireNonNull(file.getParent()));
                WorkbookFiles.save(workbook, file);
            } catch (IOException e) {
                throw FileException.of("write", file, e);
            }
            files.add(file);
        });
        return files;
    }
}
