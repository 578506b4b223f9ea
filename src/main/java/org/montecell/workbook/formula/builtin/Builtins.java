package org.montecell.workbook.formula.builtin;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.montecell.workbook.formula.call.Builtin;
import org.montecell.workbook.formula.call.BuiltinFamily;

/** The functions of Excel that we compute. A test holds each one listed here to a value from outside. */
public final class Builtins {
    /** What files put before the names of newer functions, and of those of add-ins. */
    private static final Pattern PREFIXES = Pattern.compile("(?i)^(_xlfn\\.|_xlws\\.|_xludf\\.|_xldudf_|_xll\\.)+");

    /** In the order of the manual. */
    public static final List<Builtin> ALL = Stream.of(
                    family("Logic and lambdas", List.of(LogicBuiltins::addTo, LambdaBuiltins::addTo)),
                    family("Information", List.of(InformationBuiltins::addTo)),
                    family("Lookup and reference", List.of(LookupBuiltins::addTo, ReferenceBuiltins::addTo)),
                    family("Dynamic arrays", List.of(ShapeBuiltins::addTo, SelectionBuiltins::addTo)),
                    family(
                            "Mathematics and matrices",
                            List.of(
                                    MathBuiltins::addTo,
                                    RoundingBuiltins::addTo,
                                    NumeralBuiltins::addTo,
                                    MatrixBuiltins::addTo)),
                    family(
                            "Totals and conditions",
                            List.of(TotalBuiltins::addTo, ConditionalBuiltins::addTo, DatabaseBuiltins::addTo)),
                    family(
                            "Statistics",
                            List.of(
                                    MomentBuiltins::addTo,
                                    RankBuiltins::addTo,
                                    RegressionBuiltins::addTo,
                                    HypothesisBuiltins::addTo)),
                    family("Distributions", List.of(ContinuousBuiltins::addTo, DiscreteBuiltins::addTo)),
                    family("Dates and times", List.of(DateBuiltins::addTo, WorkdayBuiltins::addTo)),
                    family("Text", List.of(TextBuiltins::addTo, SplitBuiltins::addTo, FormatBuiltins::addTo)),
                    family(
                            "Financial",
                            List.of(
                                    AnnuityBuiltins::addTo,
                                    YieldBuiltins::addTo,
                                    DepreciationBuiltins::addTo,
                                    BondBuiltins::addTo,
                                    OddBondBuiltins::addTo,
                                    DiscountBuiltins::addTo)))
            .flatMap(List::stream)
            .toList();

    private static final Map<String, Builtin> BY_NAME =
            ALL.stream().collect(Collectors.toUnmodifiableMap(Builtin::name, function -> function));

    private Builtins() {}

    /** By its name in a file, in any letter case. A name that is marked as an add-in's is not Excel's. */
    public static @Nullable Builtin find(String stored) {
        String name = stored.toUpperCase(Locale.ROOT);
        while (name.startsWith("_XLFN.") || name.startsWith("_XLWS.")) {
            name = name.substring("_XLFN.".length());
        }
        return BY_NAME.get(name);
    }

    /** Without the prefixes of a file. */
    public static String typedName(String stored) {
        return stored.startsWith("_") ? PREFIXES.matcher(stored).replaceFirst("") : stored;
    }

    private static List<Builtin> family(String title, List<Consumer<BuiltinFamily>> parts) {
        BuiltinFamily family = new BuiltinFamily(title);
        parts.forEach(part -> part.accept(family));
        return family.functions();
    }
}
