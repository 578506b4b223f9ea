package org.montecell.catalogue.schema.settings;

import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.montecell.catalogue.block.BlockType;
import org.montecell.catalogue.cell.Field;
import org.montecell.catalogue.cell.Input;
import org.montecell.finance.engine.Settings;

/**
 * The settings for a table of paths: those of a simulation that shape a path, and which variable to show.
 *
 * @param variable empty for the asset prices, or else the short rate
 */
public record PathSettings(Settings simulation, Optional<String> variable) {
    private static final Set<String> SHARED =
            Set.of("generator", "seed", "construction", "scheme", "steps_per_year", "measure", "antithetic");

    private static final Field<Optional<String>> VARIABLE = Field.optional(
            "variable",
            "A state variable to show instead of the prices, such as V in heston, or a variable of an sde.",
            Input::text);

    public static final BlockType<PathSettings> TYPE = new BlockType<>(
            "path_settings",
            "How MC.PATHS draws its paths.",
            Stream.<Field<?>>concat(
                            SimulationSettings.TYPE.keys().stream().filter(key -> SHARED.contains(key.name())),
                            Stream.of(VARIABLE))
                    .toList(),
            block -> new PathSettings(SimulationSettings.TYPE.builder().apply(block), block.get(VARIABLE)));
}
