package org.montecell.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.Workbook;
import org.jspecify.annotations.Nullable;
import org.montecell.catalogue.dispatch.Dispatcher;
import org.montecell.catalogue.dispatch.Version;
import org.montecell.workbook.file.AtomicFiles;
import org.montecell.workbook.file.FileException;
import org.montecell.workbook.file.WorkbookFiles;
import org.montecell.workbook.validation.Check;
import org.montecell.workbook.validation.Reports;
import org.montecell.workbook.validation.Validation;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Runs the checks in workbooks. It never writes to them. */
@Command(name = "validate", description = "Recalculates workbooks, and runs the checks on their Checks sheets.")
final class ValidateCommand extends Subcommand {
    private static final long PROGRESS_NANOS = 2_000_000_000L;

    @Parameters(
            paramLabel = "BOOK-OR-FOLDER",
            arity = "1..*",
            description = "Workbooks, or folders to search for them.")
    List<Path> inputs = new ArrayList<>();

    @Option(names = "--junit", paramLabel = "FILE", description = "Writes the verdicts as JUnit XML.")
    @Nullable
    Path junit;

    @Option(names = "--html", paramLabel = "FILE", description = "Writes the verdicts as a self-contained page.")
    @Nullable
    Path html;

    @Mixin
    EngineOptions engine = new EngineOptions();

    private boolean unreadable;

    @Override
    public Integer call() throws IOException {
        List<Path> files = inputs.stream()
                .flatMap(input -> workbooksIn(input).stream())
                .distinct()
                .toList();
        Stream.of(junit, html).filter(Objects::nonNull).forEach(report -> requireReportName(report, files));
        List<Validation> books = new ArrayList<>();
        try (Dispatcher dispatcher = engine.newDispatcher()) {
            for (Path file : files) {
                err().println("[" + (books.size() + 1) + "/" + files.size() + "] " + file);
                books.add(validate(file, dispatcher));
                print(books.get(books.size() - 1));
            }
        }
        if (junit != null) {
            AtomicFiles.write(junit, out -> Reports.junit(books, out));
        }
        if (html != null) {
            String provenance = "Montecell " + Version.CURRENT + " on Java " + Runtime.version() + ", at "
                    + Instant.now().truncatedTo(ChronoUnit.SECONDS);
            AtomicFiles.write(html, out -> Reports.html(books, provenance, out));
        }
        long failed = books.stream().filter(book -> !book.passes()).count();
        out().println((failed == 0 ? "Passed: " : "FAILED: ") + (books.size() - failed) + " of " + books.size()
                + " workbooks pass.");
        return unreadable ? Main.BAD_USAGE : failed > 0 ? Main.FAILURE : Main.SUCCESS;
    }

    /** In {@code --html *.xlsx}, the shell would make a workbook the report. */
    private static void requireReportName(Path report, List<Path> files) {
        files.forEach(file -> AtomicFiles.requireDistinct(report, file));
        if (isWorkbook(report) || !Files.isDirectory(report.toAbsolutePath().resolveSibling("."))) {
            throw new FileException("cannot write " + report + ": "
                    + (isWorkbook(report) ? "that is a workbook's name" : "its folder does not exist"));
        }
    }

    private static List<Path> workbooksIn(Path input) {
        if (!Files.isDirectory(input)) {
            return List.of(input);
        }
        try (Stream<Path> all = Files.walk(input, FileVisitOption.FOLLOW_LINKS)) {
            List<Path> found = all.filter(file -> isWorkbook(file) && !Files.isDirectory(file))
                    .sorted()
                    .toList();
            if (found.isEmpty()) {
                throw new FileException("the folder " + input + " has no .xlsx, .xlsm or .xls workbook");
            }
            return found;
        } catch (IOException e) {
            throw FileException.of("read", input, e);
        } catch (UncheckedIOException e) {
            throw FileException.of("read", input, Objects.requireNonNull(e.getCause()));
        }
    }

    /**
     * Formats that we cannot read count too, so that they are refused by name and not passed over. Excel's lock files start
     * with ~$, and macOS's side files with a dot.
     */
    private static boolean isWorkbook(Path file) {
        return String.valueOf(file.getFileName()).matches("(?is)(?!~\\$|\\.).*\\.(xls[xmb]?|f?ods|numbers)");
    }

    private Validation validate(Path file, Dispatcher dispatcher) throws IOException {
        try {
            byte[] content = WorkbookFiles.read(file);
            try (Workbook workbook = WorkbookFiles.open(file, content)) {
                return Validation.of(file.toString(), sha256(content), workbook, dispatcher, progress());
            }
        } catch (FileException e) {
            unreadable = true;
            return new Validation(file.toString(), "", List.of(), List.of(String.valueOf(e.getMessage())), List.of());
        }
    }

    private static String sha256(byte[] content) {
        try {
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(content));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java has SHA-256", e);
        }
    }

    private DoubleConsumer progress() {
        long[] last = {System.nanoTime()};
        return fraction -> {
            if (System.nanoTime() - last[0] > PROGRESS_NANOS) {
                last[0] = System.nanoTime();
                err().println("  " + (int) (100 * fraction) + "% of the formulas");
            }
        };
    }

    private void print(Validation book) {
        for (Check check : book.failedChecks()) {
            out().println(Terminal.plain(
                    "FAIL " + check.name() + ": " + check.failure().orElse("")));
            Reports.details(check).forEach(line -> out().println("  " + Terminal.plain(line)));
        }
        book.notComputed().forEach(cell -> out().println(Terminal.plain("Not computed: " + cell)));
        book.faults().forEach(fault -> out().println(Terminal.plain("FAIL " + fault)));
        out().println(Terminal.plain(book.file() + ": " + book.summary()));
    }
}
