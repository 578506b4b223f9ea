package org.montecell.schema;

import java.util.List;
import java.util.Optional;
import org.montecell.block.Block;
import org.montecell.block.BlockType;
import org.montecell.cell.Field;
import org.montecell.cell.Input;
import org.montecell.cell.Words;
import org.montecell.engine.Settings;
import org.montecell.random.Construction;
import org.montecell.random.Generator;

/** The block of simulation settings. */
public final class SimulationSettings {
    private static final Field<Generator> GENERATOR = GeneratorSettings.generator(Settings.DEFAULT.generator());
    private static final Field<Long> PATHS = Field.withDefault(
            "paths",
            Long.toString(Settings.DEFAULT.paths()),
            "The number of paths. Sobol numbers do best with a power of two.",
            Input::wholeNumber);
    private static final Field<Optional<Construction>> CONSTRUCTION = Field.optional(
            "construction",
            "One of " + Words.choices(Construction.class)
                    + ". Default bridge with Sobol numbers, otherwise incremental.",
            input -> input.keyword(Construction.class));

    private static final Field<Settings.Importance> IMPORTANCE = Field.withDefault(
            "importance",
            "auto",
            "With none, the paths are never weighted.",
            input -> input.keyword(Settings.Importance.class));

    public static final BlockType<Settings> TYPE = new BlockType<>(
            "settings",
            "How a price is simulated.",
            List.of(GENERATOR, PATHS, GeneratorSettings.SEED, CONSTRUCTION, IMPORTANCE),
            SimulationSettings::build);

    private SimulationSettings() {}

    private static Settings build(Block block) {
        Generator generator = block.get(GENERATOR);
        return new Settings(
                block.get(PATHS),
                block.get(GeneratorSettings.SEED),
                generator,
                block.get(CONSTRUCTION).orElse(Construction.suitedTo(generator)),
                block.get(IMPORTANCE));
    }
}
