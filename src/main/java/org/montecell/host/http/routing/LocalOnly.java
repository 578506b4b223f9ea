package org.montecell.host.http.routing;

import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jetty.http.HttpFields;
import org.eclipse.jetty.http.HttpHeader;
import org.montecell.catalogue.cell.Words;

/**
 * Keeps web pages from driving the server. A page can make a browser send requests to loopback, but the browser then
 * names the page in Origin, names a rebound domain in Host, and will not send JSON without asking first.
 */
final class LocalOnly {
    private static final Pattern LOOPBACK =
            Pattern.compile("(?i)(localhost|127\\.0\\.0\\.1|\\[::1])(?<port>:\\d{1,5})?");

    private LocalOnly() {}

    static void requireLocalCaller(HttpFields headers, boolean secure) {
        String host = Objects.requireNonNullElse(headers.get(HttpHeader.HOST), "");
        Matcher ours = LOOPBACK.matcher(host);
        if (!ours.matches()) {
            throw new HttpError(
                    403,
                    "Host " + Words.quote(host)
                            + " is refused: Montecell answers only as localhost, 127.0.0.1 or [::1]");
        }
        String scheme = secure ? "https://" : "http://";
        for (String origin : headers.getValuesList(HttpHeader.ORIGIN)) {
            Matcher theirs = LOOPBACK.matcher(origin.startsWith(scheme) ? origin.substring(scheme.length()) : "");
            if (!theirs.matches() || !Objects.equals(theirs.group("port"), ours.group("port"))) {
                throw new HttpError(
                        403, "Origin " + Words.quote(origin) + " is refused: only Montecell's own pages may call it");
            }
        }
    }

    static void requireJson(HttpFields headers) {
        String type = Objects.requireNonNullElse(headers.get(HttpHeader.CONTENT_TYPE), "");
        if (!type.replaceFirst("(?s);.*", "").strip().equalsIgnoreCase("application/json")) {
            throw new HttpError(415, "Content-Type is " + Words.quote(type) + ", but must be application/json");
        }
    }
}
