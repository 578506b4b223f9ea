package org.montecell.catalogue.function;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.montecell.catalogue.cell.Grid;
import org.montecell.catalogue.cell.Words;

/** Every function that Montecell offers. A function listed here appears in every host and in the help. */
public final class Catalogue {
    /** Functions on one subject. */
    public record Subject(String title, List<CellFunction> functions) {}

    /** Declaring them all takes a tenth of a second, so a search loads only as many as it needs. */
    private static final List<Supplier<Subject>> SUBJECTS = List.of(
            () -> new Subject("Simulation", PricingFunctions.ALL),
            () -> new Subject("Risk and books", RiskFunctions.ALL),
            () -> new Subject("Cash flows and par", TradeFunctions.ALL),
            () -> new Subject("Dates", DateFunctions.ALL),
            () -> new Subject("Closed forms", ClosedFormFunctions.ALL),
            () -> new Subject("Curves and calibration", CurveFunctions.ALL),
            () -> new Subject("Correlation", CorrelationFunctions.ALL),
            () -> new Subject("Random numbers", RandomFunctions.ALL),
            () -> new Subject(
                    "Help and diagnosis",
                    UtilityFunctions.all(() -> new Help(Catalogue.functions(), Catalogue::find))));

    /** The Excel add-in's identity. Every saved workbook refers to it, so it can never change. */
    public static final String ADD_IN_ID = "7d3c1b52-6f0e-4a8d-9b47-2c5e8a91f6d3";

    /** How Excel stores the names of our functions in a file. */
    public static final String STORED_PREFIX = "_xldudf_MC_";

    /** The prefixes of Office.js in a file, of typed and LibreOffice formulas, of an XLL, and of VBA. */
    private static final Pattern PREFIX =
            Pattern.compile(STORED_PREFIX + "|MC\\.|_xll\\.MC\\.|MC_", Pattern.CASE_INSENSITIVE);

    private static final Pattern DATE_KEY = Pattern.compile("(?i)\\bdate[\\s\\p{Z}]*(=|:?[\\s\\p{Z}]*$)");

    private static final Map<String, CellFunction> BY_NAME = new ConcurrentHashMap<>();
    private static final List<Subject> LOADED = new ArrayList<>();

    private Catalogue() {}

    public static synchronized List<Subject> subjects() {
        while (LOADED.size() < SUBJECTS.size()) {
            loadNext();
        }
        return List.copyOf(LOADED);
    }

    public static List<CellFunction> functions() {
        return subjects().stream()
                .flatMap(subject -> subject.functions().stream())
                .toList();
    }

    private static synchronized void loadNext() {
        Subject subject = SUBJECTS.get(LOADED.size()).get();
        subject.functions().forEach(function -> BY_NAME.put(Words.normalise(function.name()), function));
        LOADED.add(subject);
    }

    private static synchronized Optional<CellFunction> search(String key) {
        while (!BY_NAME.containsKey(key) && LOADED.size() < SUBJECTS.size()) {
            loadNext();
        }
        return Optional.ofNullable(BY_NAME.get(key));
    }

    /** Whether some call of a function could read or give a date. */
    public static boolean canUseDates(CellFunction function) {
        return DateFunctions.ALL.contains(function)
                || function.parameters().stream()
                        .anyMatch(parameter -> Set.of("model", "rate", "date").contains(parameter.name()));
    }

    /** Whether a call could read or give a serial number as a date. One that gives no valuation date and no curve reads none. */
    public static boolean mayUseDates(CellFunction function, List<Grid> arguments) {
        boolean byParameter = IntStream.range(
                        0, Math.min(arguments.size(), function.parameters().size()))
                .anyMatch(k -> function.parameters().get(k).name().equals("date")
                        && !arguments.get(k).isBlank());
        return DateFunctions.ALL.contains(function)
                || byParameter
                || (canUseDates(function)
                        && arguments.stream()
                                .flatMap(Grid::texts)
                                .anyMatch(text -> DATE_KEY.matcher(text).find()));
    }

    /** Whether a name in a formula starts as one of ours does in some host. */
    public static boolean hasPrefix(String name) {
        return PREFIX.matcher(name).lookingAt();
    }

    public static String withoutPrefix(String name) {
        Matcher prefix = PREFIX.matcher(name);
        return prefix.lookingAt() ? name.substring(prefix.end()) : name;
    }

    /** The function with this name in any host's spelling, or with no prefix at all. */
    public static Optional<CellFunction> find(String name) {
        return Optional.ofNullable(BY_NAME.get(name))
                .or(() -> search(Words.normalise(withoutPrefix(Words.strip(name)))));
    }

    /** As {@link #find}, but an unknown name is refused with the nearest known one. */
    public static CellFunction require(String name) {
        return find(name)
                .orElseThrow(() -> Words.unknown(
                        "function",
                        withoutPrefix(name),
                        functions().stream().map(CellFunction::name).toList()));
    }
}
