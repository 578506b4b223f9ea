package org.montecell.catalogue.schema.settings;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.montecell.catalogue.block.BlockType;
import org.montecell.catalogue.cell.Field;
import org.montecell.catalogue.cell.Input;
import org.montecell.catalogue.cell.Words;
import org.montecell.math.random.Generator;
import org.montecell.math.random.UniformTable;

/** The block of settings for tables of random numbers. */
public final class GeneratorSettings {
    static final Field<Long> SEED = Field.withDefault(
            "seed", "1", "Any whole number. The same seed always gives the same draws.", Input::wholeNumber);

    private static final Field<Generator> GENERATOR = generator(Generator.XOSHIRO);
    private static final Field<Long> SKIP =
            Field.withDefault("skip", "0", "The number of points to pass over.", input -> input.wholeNumberFrom(0));
    private static final Field<Boolean> SCRAMBLE = Field.withDefault(
            "scramble",
            "true",
            "False gives a low-discrepancy sequence as published, after the origin and whatever the seed, or a centred Latin hypercube.",
            Input::truth);

    public static final BlockType<UniformTable> TYPE = new BlockType<>(
            "generator",
            "Which random numbers are drawn.",
            List.of(GENERATOR, SEED, SKIP, SCRAMBLE),
            block -> new UniformTable(block.get(GENERATOR), block.get(SEED), block.get(SKIP), block.get(SCRAMBLE)));

    private GeneratorSettings() {}

    private static String names(boolean classic) {
        return Arrays.stream(Generator.values())
                .filter(generator -> generator.isClassic() == classic)
                .map(Words::of)
                .collect(Collectors.joining(", "));
    }

    static Field<Generator> generator(Generator fallback) {
        return Field.withDefault(
                "generator",
                Words.of(fallback),
                "One of " + names(false) + ". For cross-checks only, the classics: " + names(true) + ".",
                input -> input.keyword(Generator.class));
    }
}
