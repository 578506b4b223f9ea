package org.montecell.cli;

import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.montecell.catalogue.cell.Words;
import org.montecell.catalogue.dispatch.Dispatcher;
import org.montecell.catalogue.dispatch.Version;
import org.montecell.host.com.ComServer;
import org.montecell.host.com.ole.ComException;
import org.montecell.host.install.Machine;
import org.montecell.math.check.InvalidInputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Runs the COM server: for Windows, for the xlwings launcher, or by hand for the add-in's Debug UDFs. */
@Command(name = "serve-com", description = "Serves the xlwings add-in when its Debug UDFs is ticked. Windows only.")
final class ServeComCommand extends Subcommand {
    /** Windows adds this when it starts a registered server. */
    @Option(names = "-Embedding", hidden = true)
    boolean onDemand;

    /** The launcher passes on the class that the xlwings DLL invented. */
    @Option(names = "--xlwings", paramLabel = "CLSID", hidden = true)
    @Nullable
    String xlwingsClass;

    /** Doctor asks whether the server can start, and then reads why not. */
    @Option(names = "--check", hidden = true)
    boolean checkOnly;

    @Mixin
    EngineOptions engine = new EngineOptions();

    @Override
    public Integer call() throws InterruptedException {
        if (Machine.current().platform() != Machine.Platform.WINDOWS) {
            throw new InvalidInputException("COM needs Windows. Elsewhere, use: montecell serve");
        }
        UUID classId = classId();
        try (Dispatcher dispatcher = engine.newDispatcher();
                ComServer server = xlwingsClass == null
                        ? ComServer.shared(classId, dispatcher)
                        : ComServer.forOneClient(classId, dispatcher)) {
            if (checkOnly) {
                return Main.SUCCESS;
            }
            // The launcher looks for these words.
            err().println("Montecell " + Version.CURRENT + " is serving COM class {" + classId + "}");
            if (onDemand || xlwingsClass != null) {
                server.awaitLastClient();
            } else {
                err().println("Tick Debug UDFs on the xlwings ribbon. Ctrl-C stops the server.");
                Thread.currentThread().join();
            }
            return Main.SUCCESS;
        } catch (ComException e) {
            err().println("montecell: " + e.getMessage());
            return Main.FAILURE;
        }
    }

    private UUID classId() {
        if (checkOnly) {
            return UUID.randomUUID();
        }
        if (xlwingsClass == null) {
            return onDemand ? ComServer.CLASS_ID : ComServer.XLWINGS_DEBUG_CLASS_ID;
        }
        try {
            return UUID.fromString(xlwingsClass.replaceAll("[{}]", ""));
        } catch (IllegalArgumentException e) {
            throw new InvalidInputException("--xlwings is " + Words.quote(xlwingsClass) + ", but must be a CLSID");
        }
    }
}
