package org.montecell.host.com;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.montecell.catalogue.cell.Field;
import org.montecell.catalogue.dispatch.Version;
import org.montecell.catalogue.function.Catalogue;
import org.montecell.catalogue.function.CellFunction;

/** The VBA module that declares the catalogue to Excel. Its two forms differ only in how they reach the server. */
public enum VbaModule {
    DIRECT("MontecellFunctions", "CreateObject(\"" + ComServer.PROG_ID + "\")", true),

    /** The add-in keeps the connection itself, and ends it on Restart. */
    XLWINGS("xlwings_udfs", "XLPy()", false);

    /** A VBA name cannot hold a dot. */
    public static final String PREFIX = "MC_";

    /** The macro that gives Excel's function wizard the help. */
    public static final String HELP_MACRO = "DescribeMontecellFunctions";

    /** Excel refuses longer help. */
    private static final int MAX_HELP = 255;

    private final String moduleName;
    private final String connection;
    private final boolean keepsConnection;

    VbaModule(String moduleName, String connection, boolean keepsConnection) {
        this.moduleName = moduleName;
        this.connection = connection;
        this.keepsConnection = keepsConnection;
    }

    public String moduleName() {
        return moduleName;
    }

    /** The text of the .bas file. The VBA editor needs CRLF, and reads the system's code page, so it is ASCII. */
    public String source() {
        return source(Catalogue.functions());
    }

    String source(List<CellFunction> functions) {
        return resource("module.bas")
                .replace("@MODULE@", moduleName)
                .replace("@VERSION@", Version.CURRENT)
                .replace("@CONNECTION@", connection)
                .replace("@KEEPS_CONNECTION@", keepsConnection ? "True" : "False")
                .replace("@FUNCTIONS@", join(functions, VbaModule::declaration, "\n"))
                .replace("@DESCRIPTIONS@", join(functions, VbaModule::description, "\n"))
                .lines()
                .collect(Collectors.joining("\r\n", "", "\r\n"));
    }

    /** A file of {@code addin/com}. */
    public static String resource(String name) {
        try (InputStream text =
                Objects.requireNonNull(VbaModule.class.getResourceAsStream("/org/montecell/addin/com/" + name))) {
            return new String(text.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String declaration(CellFunction function) {
        String name = PREFIX + function.name();
        List<String> parameters = new ArrayList<>();
        boolean optional = false;
        for (Field<?> parameter : function.parameters()) {
            // VBA allows no required parameter after an optional one.
            optional |= parameter.isOptional();
            parameters.add((optional ? "Optional " : "") + VbaText.identifier(parameter.name()) + " As Variant");
        }
        boolean isVolatile = function.cost() == CellFunction.Cost.VOLATILE;
        return "Public Function " + name + "(" + String.join(", ", parameters) + ") As Variant\n"
                + "Attribute " + name + ".VB_Description = " + VbaText.plainLiteral(shortened(function.summary()))
                + "\n"
                + (isVolatile ? "    Application.Volatile\n" : "")
                + "    " + name + " = MontecellCall(\"" + function.name() + "\", Array("
                + join(function.parameters(), parameter -> VbaText.identifier(parameter.name()), ", ") + ")"
                + (isVolatile ? ", True" : "") + ")\n"
                + "End Function\n";
    }

    private static String description(CellFunction function) {
        return "    MontecellDescribe \"" + PREFIX + function.name() + "\", _\n        "
                + VbaText.literal(shortened(function.summary())) + ", Array("
                + join(
                        function.parameters(),
                        parameter -> " _\n        " + VbaText.literal(shortened(parameter.description())),
                        ",")
                + ")";
    }

    private static String shortened(String help) {
        String spelled = help.replace("MC.", PREFIX);
        return spelled.length() <= MAX_HELP ? spelled : spelled.substring(0, MAX_HELP - 3) + "...";
    }

    private static <T> String join(List<T> items, Function<T, String> text, String separator) {
        return items.stream().map(text).collect(Collectors.joining(separator));
    }
}
