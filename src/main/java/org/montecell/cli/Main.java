package org.montecell.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import java.util.Locale;
import java.util.Objects;
import org.montecell.catalogue.dispatch.Version;
import org.montecell.host.http.WarmUp;
import org.montecell.math.check.InvalidInputException;
import org.montecell.workbook.file.FileException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ScopeType;

/** The {@code montecell} command. Results go to standard output and messages to standard error, both in UTF-8. */
@Command(
        name = "montecell",
        description = "Monte Carlo finance in spreadsheet cells.",
        mixinStandardHelpOptions = true,
        versionProvider = Main.VersionProvider.class,
        scope = ScopeType.INHERIT,
        subcommands = {
            ServeCommand.class,
            ServeComCommand.class,
            CallCommand.class,
            RecalcCommand.class,
            RetargetCommand.class,
            ValidateCommand.class,
            BaselineCommand.class,
            DiffCommand.class,
            TemplatesCommand.class,
            SetupCommand.Install.class,
            SetupCommand.Uninstall.class,
            SetupCommand.Diagnose.class,
            CommandLine.HelpCommand.class
        })
public final class Main {
    static final int SUCCESS = 0;

    /** A failed calculation or check. */
    static final int FAILURE = 1;

    /** Bad usage, or a file that cannot be read or written. */
    static final int BAD_USAGE = 2;

    private Main() {}

    public static void main(String[] arguments) {
        // Libraries read the default locale: POI writes it into charts.
        Locale.setDefault(Locale.US);
        if (arguments.length > 0 && arguments[0].equals("serve")) {
            WarmUp.start();
        }
        System.exit(run(writer(FileDescriptor.out), writer(FileDescriptor.err), arguments));
    }

    /** Runs one command, and returns its exit status. */
    public static int run(PrintWriter out, PrintWriter err, String... arguments) {
        CommandLine commands = new CommandLine(new Main())
                .setOut(out)
                .setErr(err)
                .setExpandAtFiles(false) // @file is a range
                .setExecutionExceptionHandler(Main::explain);
        // -5% and -1e-3 are arguments of the function.
        Objects.requireNonNull(commands.getSubcommands().get("call")).setUnmatchedOptionsArePositionalParams(true);
        try {
            return commands.execute(arguments);
        } catch (OutOfMemoryError e) {
            err.println("montecell: out of memory. Give Java more, with MONTECELL_JAVA_OPTS=-Xmx4g");
            return FAILURE;
        } finally {
            out.flush();
            err.flush();
        }
    }

    private static int explain(Exception thrown, CommandLine command, CommandLine.ParseResult parsed) throws Exception {
        if (thrown instanceof FileException
                || thrown instanceof InvalidInputException
                || thrown instanceof InvalidPathException) {
            command.getErr().println("montecell: " + thrown.getMessage());
            return BAD_USAGE;
        }
        throw thrown;
    }

    private static PrintWriter writer(FileDescriptor stream) {
        return new PrintWriter(new OutputStreamWriter(new FileOutputStream(stream), StandardCharsets.UTF_8), true);
    }

    /** Answers {@code --version}. */
    static final class VersionProvider implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"montecell " + Version.CURRENT};
        }
    }
}
