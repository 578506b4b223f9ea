package org.montecell.catalogue.dispatch;

import java.util.List;
import org.montecell.catalogue.cell.Grid;
import org.montecell.catalogue.function.Catalogue;

/**
 * One call from a host.
 *
 * @param function the name, in any host's spelling
 * @param session whose failures {@code MC.ERRORS} shows; empty if the host has no sessions
 * @param cell the calling cell's address; empty if the host does not say
 * @param isFrom1904 whether the workbook's serial numbers are known not to be those of the 1900 date system
 */
public record Request(String function, List<Grid> arguments, String session, String cell, boolean isFrom1904) {
    public Request {
        arguments = List.copyOf(arguments);
    }

    public Request(String function, List<Grid> arguments, String session, String cell) {
        this(function, arguments, session, cell, false);
    }

    /** Which numbers in a block are dates depends on its keys, so a host cannot move them to the 1900 system. */
    public boolean mayMisreadDates() {
        return isFrom1904
                && Catalogue.find(function)
                        .filter(found -> Catalogue.mayUseDates(found, arguments))
                        .isPresent();
    }

    public static Request of(String function, List<Grid> arguments) {
        return new Request(function, arguments, "", "");
    }

    /** The request in this session, unless it names its own. */
    public Request withDefaultSession(String fallback) {
        return session.isEmpty() ? new Request(function, arguments, fallback, cell, isFrom1904) : this;
    }
}
