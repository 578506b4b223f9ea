package org.montecell.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.Iterator;
import java.util.List;
import org.montecell.catalogue.cell.Words;
import org.montecell.host.http.UdfServer;
import org.montecell.host.install.Doctor;
import org.montecell.host.install.Host;
import org.montecell.host.install.Hosts;
import org.montecell.host.install.Machine;
import org.montecell.host.install.Status;
import org.montecell.math.check.Require;
import org.montecell.workbook.file.FileException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The commands that set up and diagnose the hosts. They fail if they report a fault. */
abstract class SetupCommand extends Subcommand {
    private static final String HOSTS = "One of: ${COMPLETION-CANDIDATES}.";

    @Option(
            names = "--port",
            paramLabel = "PORT",
            description = "The server's port. HTTPS is on the next. Default: " + UdfServer.DEFAULT_PORT + ".")
    int port = UdfServer.DEFAULT_PORT;

    private boolean faulty;

    abstract void run(List<Host> hosts) throws IOException;

    @Override
    public final Integer call() {
        Require.that(port >= 1 && port <= 65_534, "--port", port, "be from 1 to 65534");
        Machine machine = Machine.current();
        try {
            run(Hosts.all(machine, port));
        } catch (IOException e) {
            throw FileException.of("use", machine.folder(), e);
        }
        return faulty ? Main.FAILURE : Main.SUCCESS;
    }

    static Host choose(String name, List<Host> hosts) {
        return Words.choose("host", name, hosts, host -> Words.normalise(host.name()));
    }

    final void report(List<Status> statuses, PrintWriter to) {
        for (Status status : statuses) {
            to.printf("%-6s %s%n", Words.of(status.level()), status.message());
            status.advice().lines().forEach(line -> to.println("         " + line));
            faulty |= status.level() == Status.Level.FAULT;
        }
    }

    /** Plugs Montecell into a host. */
    @Command(name = "install", description = "Adds the functions to a spreadsheet program.")
    static final class Install extends SetupCommand {
        @Parameters(paramLabel = "HOST", description = HOSTS, completionCandidates = HostNames.class)
        String host = "";

        @Override
        void run(List<Host> hosts) throws IOException {
            report(choose(host, hosts).install(), err());
        }
    }

    /** Undoes {@link Install}. */
    @Command(name = "uninstall", description = "Undoes install.")
    static final class Uninstall extends SetupCommand {
        @Parameters(paramLabel = "HOST", description = HOSTS, completionCandidates = HostNames.class)
        String host = "";

        @Override
        void run(List<Host> hosts) throws IOException {
            report(choose(host, hosts).uninstall(), err());
        }
    }

    /** Checks everything that a cell depends on. */
    @Command(
            name = "doctor",
            description = "Checks Java, the port, the certificate and each host, and names the cures.")
    static final class Diagnose extends SetupCommand {
        @Override
        void run(List<Host> hosts) throws IOException {
            report(Doctor.checkServer(port), out());
            for (Host host : hosts) {
                report(host.diagnose(), out());
            }
        }
    }

    /** For the usage message. */
    static final class HostNames implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Hosts.all(Machine.current(), UdfServer.DEFAULT_PORT).stream()
                    .map(Host::name)
                    .iterator();
        }
    }
}
