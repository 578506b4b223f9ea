package org.montecell.host.install;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.montecell.host.com.ComServer;

/** The current user's registry keys that let Windows start the COM server. They need no administrator. */
record ComRegistry(Machine machine) {
    private static final String CLASSES = "HKEY_CURRENT_USER\\Software\\Classes\\";
    private static final String CLASS_ID = "{" + ComServer.CLASS_ID.toString().toUpperCase(Locale.ROOT) + "}";
    private static final String NAME_KEY = CLASSES + ComServer.PROG_ID;
    private static final String CLASS_KEY = CLASSES + "CLSID\\" + CLASS_ID;

    boolean isRegistered() {
        return exists(NAME_KEY + "\\CLSID") && exists(CLASS_KEY + "\\LocalServer32");
    }

    /** The keys go through a file, since the quotes in the command would not survive as an argument. */
    Status add(String command, Path file) throws IOException {
        String script = "\uFEFFWindows Registry Editor Version 5.00\r\n"
                + value(NAME_KEY, "Montecell")
                + value(NAME_KEY + "\\CLSID", CLASS_ID)
                + value(CLASS_KEY, "Montecell")
                + value(CLASS_KEY + "\\ProgID", ComServer.PROG_ID)
                + value(CLASS_KEY + "\\LocalServer32", command);
        Files.writeString(file, script, StandardCharsets.UTF_16LE);
        Machine.Exit exit = machine.programs().run(List.of("reg", "import", file.toString()));
        return exit.succeeded()
                ? Status.ok("Registered " + ComServer.PROG_ID + " for this user")
                : Status.fault(
                        ComServer.PROG_ID + " is not registered: " + exit.output(),
                        "Open " + file + " to add its keys, or ask your administrator to");
    }

    Status remove() {
        List<String> kept = List.of(NAME_KEY, CLASS_KEY).stream()
                .filter(key -> exists(key)
                        && !machine.programs()
                                .run(List.of("reg", "delete", key, "/f"))
                                .succeeded())
                .toList();
        return kept.isEmpty()
                ? Status.ok(ComServer.PROG_ID + " is no longer registered")
                : Status.fault(ComServer.PROG_ID + " is still registered", "Delete " + String.join(" and ", kept));
    }

    private boolean exists(String key) {
        return machine.programs().run(List.of("reg", "query", key)).succeeded();
    }

    private static String value(String key, String text) {
        return "\r\n[" + key + "]\r\n@=" + quoted(text) + "\r\n";
    }

    /** Text in quotes, as both a .reg file and a file of Java's arguments escape it. */
    static String quoted(String text) {
        return '"' + text.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
    }
}
