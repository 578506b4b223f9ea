package org.montecell.catalogue.schema.settings;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.montecell.catalogue.block.BlockType;
import org.montecell.catalogue.block.ParsedBlock;
import org.montecell.catalogue.cell.Field;
import org.montecell.catalogue.cell.Input;
import org.montecell.catalogue.cell.Words;
import org.montecell.finance.engine.Algorithm;
import org.montecell.finance.engine.Settings;
import org.montecell.finance.engine.VarianceReduction;
import org.montecell.finance.engine.greeks.GreekMethod;
import org.montecell.finance.engine.sampling.Sampling;
import org.montecell.finance.model.Discretisation;
import org.montecell.finance.model.Measure;
import org.montecell.finance.model.Scheme;
import org.montecell.math.random.Generator;
import org.montecell.math.random.construction.Construction;

/** The block of simulation settings. */
public final class SimulationSettings {
    /** With a tolerance and no paths given, the first run is this small. */
    private static final long FIRST_TRY = 4096;

    private static final Field<Generator> GENERATOR = GeneratorSettings.generator(Sampling.DEFAULT.generator());
    private static final Field<Algorithm.Method> METHOD = Field.withDefault(
            "method",
            "monte_carlo",
            "One of " + Words.choices(Algorithm.Method.class) + ". With levels, the default generator is xoshiro.",
            input -> input.keyword(Algorithm.Method.class));
    private static final Field<Algorithm.Exercise> EXERCISE = Field.withDefault(
            "exercise",
            "regression",
            "The form of an early-exercise rule: regression or boundary.",
            input -> input.keyword(Algorithm.Exercise.class));
    private static final Field<Optional<Long>> PATHS = Field.optional(
                    "paths",
                    "The number of paths, or with a tolerance the first to try. Sobol numbers do best with a power of two. Default 65536.",
                    Input::wholeNumber)
            .withExample("65536");
    private static final Field<Optional<Construction>> CONSTRUCTION = Field.optional(
            "construction",
            "One of " + Words.choices(Construction.class)
                    + ". Default bridge with Sobol numbers or stratify, otherwise incremental.",
            input -> input.keyword(Construction.class));
    private static final Field<Optional<Double>> TOLERANCE = Field.optional(
            "tolerance", "Raises the paths until the value's standard error is below this.", Input::number);
    private static final Field<Scheme> SCHEME = keyword("scheme", "How time is stepped", Scheme.class);
    private static final Field<Optional<Double>> STEPS_PER_YEAR =
            Field.optional("steps_per_year", "Time steps a year. Default: the model's choice.", Input::number);
    private static final Field<Measure> MEASURE = keyword("measure", "For an interest-rate model", Measure.class);
    private static final Map<Sampling.Technique, Field<Boolean>> TECHNIQUES = new EnumMap<>(Map.of(
            Sampling.Technique.ANTITHETIC, flag("antithetic", "Follows each path with its mirror image."),
            Sampling.Technique.MOMENT_MATCHING,
                    flag("moment_matching", "Gives each draw exactly its mean and variance."),
            Sampling.Technique.STRATIFY, flag("stratify", "Stratifies the end point of the first Brownian motion.")));
    private static final Field<VarianceReduction.Control> CONTROL =
            switched("control", "Control variates", VarianceReduction.Control.ALL, VarianceReduction.Control.NONE);
    private static final Field<VarianceReduction.Importance> IMPORTANCE = switched(
            "importance", "Importance sampling", VarianceReduction.Importance.SHIFT, VarianceReduction.Importance.NONE);
    private static final Field<Optional<Boolean>> CONDITIONAL = Field.withDefault(
            "conditional",
            "auto",
            "Whether a european or digital under heston is priced by formula given each path of the variance: auto, true or false.",
            input -> input.isWord("auto") ? Optional.empty() : Optional.of(input.truth()));
    private static final Field<Boolean> UPPER_BOUND =
            flag("upper_bound", "Adds the dual upper bound for early exercise to MC.PRICE_REPORT.");
    private static final Field<Long> UPPER_BOUND_PATHS = Field.withDefault(
            "upper_bound_paths", "256", "The outer paths for that bound.", input -> input.wholeNumberFrom(2));
    private static final Field<Boolean> VARIANCE_MATCHING = flag(
            "variance_matching",
            "Makes a tree match each forward's variance, in place of its logarithm's. This overvalues options a little.");
    private static final Field<GreekMethod> GREEKS = keyword("greeks", "How Greeks are estimated", GreekMethod.class);
    private static final Field<List<String>> SENSITIVITIES = Field.withDefault(
            "sensitivities",
            "standard",
            "The rows of MC.GREEKS: a list of Greeks, keys of the model, and the sets standard, first_order and all.",
            input -> input.texts().stream().map(Words::normalise).toList());

    private static final List<Field<?>> KEYS = Stream.<List<? extends Field<?>>>of(
                    List.of(
                            GENERATOR,
                            PATHS,
                            GeneratorSettings.SEED,
                            CONSTRUCTION,
                            TOLERANCE,
                            SCHEME,
                            STEPS_PER_YEAR,
                            MEASURE),
                    List.copyOf(TECHNIQUES.values()),
                    List.of(
                            CONTROL,
                            IMPORTANCE,
                            CONDITIONAL,
                            METHOD,
                            EXERCISE,
                            UPPER_BOUND,
                            UPPER_BOUND_PATHS,
                            VARIANCE_MATCHING,
                            GREEKS,
                            SENSITIVITIES))
            .<Field<?>>flatMap(List::stream)
            .toList();

    /** The settings, with the keys that only Greeks use. */
    public record ForGreeks(Settings settings, GreekMethod method, List<String> sensitivities) {}

    public static final BlockType<ForGreeks> FOR_GREEKS = new BlockType<>(
            "settings",
            "How a price is simulated.",
            KEYS,
            block -> new ForGreeks(build(block), block.get(GREEKS), block.get(SENSITIVITIES)));

    public static final BlockType<Settings> TYPE = new BlockType<>(
            FOR_GREEKS.name(), FOR_GREEKS.summary(), KEYS, FOR_GREEKS.builder().andThen(ForGreeks::settings));

    private SimulationSettings() {}

    private static Field<Boolean> flag(String name, String help) {
        return Field.withDefault(name, "false", help, Input::truth);
    }

    private static <E extends Enum<E>> Field<E> keyword(String name, String help, Class<E> type) {
        return Field.withDefault(name, "auto", help + ": " + Words.choices(type) + ".", input -> input.keyword(type));
    }

    /** A keyword that may also be given as true or false. */
    private static <E extends Enum<E>> Field<E> switched(String name, String help, E on, E off) {
        return Field.withDefault(
                name,
                "auto",
                help + ": " + Words.choices(on.getDeclaringClass()) + ". True means " + Words.of(on) + ".",
                input -> input.isTruth() ? (input.truth() ? on : off) : input.keyword(on.getDeclaringClass()));
    }

    private static Settings build(ParsedBlock block) {
        Generator generator =
                block.get(METHOD).hasLevels() && block.value(GENERATOR.name()).isBlank()
                        ? Generator.XOSHIRO
                        : block.get(GENERATOR);
        OptionalDouble tolerance = unboxed(block.get(TOLERANCE));
        Set<Sampling.Technique> techniques = TECHNIQUES.entrySet().stream()
                .filter(entry -> block.get(entry.getValue()))
                .map(Map.Entry::getKey)
                .collect(Collectors.toSet());
        Construction usual = techniques.contains(Sampling.Technique.STRATIFY)
                ? Construction.BRIDGE
                : Construction.suitedTo(generator);
        long outerPaths = block.get(UPPER_BOUND_PATHS);
        return new Settings(
                new Sampling(
                        block.get(PATHS).orElse(tolerance.isPresent() ? FIRST_TRY : Sampling.DEFAULT.paths()),
                        block.get(GeneratorSettings.SEED),
                        generator,
                        block.get(CONSTRUCTION).orElse(usual),
                        techniques),
                tolerance,
                new Discretisation(
                        block.get(SCHEME),
                        unboxed(block.get(STEPS_PER_YEAR)),
                        block.get(MEASURE),
                        Discretisation.Barriers.BRIDGED,
                        Optional.empty(),
                        0),
                new VarianceReduction(block.get(CONTROL), block.get(IMPORTANCE), block.get(CONDITIONAL)),
                new Algorithm(
                        block.get(METHOD),
                        block.get(EXERCISE),
                        block.get(UPPER_BOUND) ? outerPaths : 0,
                        block.get(VARIANCE_MATCHING)));
    }

    private static OptionalDouble unboxed(Optional<Double> value) {
        return value.map(OptionalDouble::of).orElse(OptionalDouble.empty());
    }
}
