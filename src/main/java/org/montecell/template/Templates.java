package org.montecell.template;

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
import org.montecell.dispatch.Dispatcher;
import org.montecell.workbook.FileException;
import org.montecell.workbook.WorkbookFiles;

/** The workbooks that come with Montecell. */
public final class Templates {
    private static final Map<String, Consumer<TemplateBook>> WRITERS =
            new TreeMap<>(Map.of("examples/quickstart.xlsx", Quickstart::write));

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
