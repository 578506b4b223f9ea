package org.montecell.host.http;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.montecell.host.http.routing.Reply;
import org.montecell.host.http.routing.Route;

/** Serves the files of {@code addin/excel/src}: the manifest, and the task pane with all that it loads. */
final class PageRoutes {
    private static final List<String> FILES = List.of(
            "pane/style.css",
            "pane/main.js",
            "pane/dom.js",
            "pane/server.js",
            "pane/sheet.js",
            "pane/reference.js",
            "pane/activity.js",
            "pane/trial.js",
            "pane/chart.js",
            "icons/16.png",
            "icons/32.png",
            "icons/64.png",
            "icons/80.png");

    private static final Map<String, String> TYPES = Map.of(
            "css", "text/css; charset=utf-8",
            "js", "text/javascript; charset=utf-8",
            "png", "image/png");

    /** Only Excel gets these, so the page in a plain browser loads nothing from the internet. */
    private static final String OFFICE_SCRIPTS = """
            <script src="https://appsforoffice.microsoft.com/lib/1/hosted/office.js"></script>
            <script src="/xlwings/custom-functions-code.js"></script>""";

    private PageRoutes() {}

    static List<Route> routes(int httpsPort) {
        List<Route> routes = new ArrayList<>(List.of(
                Route.get("/", () -> page("")),
                Route.get("/taskpane.html", () -> page(OFFICE_SCRIPTS)),
                Route.get("/manifest.xml", () -> text("application/xml", Manifest.forHttpsPort(httpsPort)))));
        for (String name : FILES) {
            String type = Objects.requireNonNull(TYPES.get(name.substring(name.lastIndexOf('.') + 1)));
            routes.add(Route.get("/" + name, () -> new Reply(200, type, out -> out.write(PaneFiles.read(name)))));
        }
        return routes;
    }

    private static Reply page(String scripts) {
        return text(
                "text/html",
                new String(PaneFiles.read("taskpane.html"), StandardCharsets.UTF_8)
                        .replace("<!-- Office -->", scripts));
    }

    private static Reply text(String type, String content) {
        return new Reply(200, type + "; charset=utf-8", out -> out.write(content.getBytes(StandardCharsets.UTF_8)));
    }
}
