package org.montecell.catalogue.dispatch;

import java.util.List;
import org.montecell.catalogue.cell.Grid;

/**
 * One call from a host.
 *
 * @param function the name, in any host's spelling
 * @param session whose failures {@code MC.ERRORS} shows; empty if the host has no sessions
 * @param cell the calling cell's address; empty if the host does not say
 */
public record Request(String function, List<Grid> arguments, String session, String cell) {
    public Request {
        arguments = List.copyOf(arguments);
    }

    public static Request of(String function, List<Grid> arguments) {
        return new Request(function, arguments, "", "");
    }

    /** The request in this session, unless it names its own. */
    public Request withDefaultSession(String fallback) {
        return session.isEmpty() ? new Request(function, arguments, fallback, cell) : this;
    }
}
