package org.montecell.host.install;

import java.util.List;

/** The list of hosts. */
public final class Hosts {
    private Hosts() {}

    /** Every host, for a server on this port. One listed here is known to install, uninstall and doctor. */
    public static List<Host> all(Machine machine, int port) {
        return List.of(new ExcelHost(machine, port), new ExcelComHost(machine), new LibreOfficeHost(machine, port));
    }
}
