package org.montecell.host.install;

import java.io.IOException;
import java.util.List;

/** A spreadsheet program that Montecell plugs into. Each method reports what it did or found, and may be repeated. */
public interface Host {
    /** The name on the command line. */
    String name();

    List<Status> install() throws IOException;

    List<Status> uninstall() throws IOException;

    /** Checks the installation. A host that was never installed is no fault. */
    List<Status> diagnose() throws IOException;
}
