package org.montecell.catalogue.schema;

import java.util.List;
import java.util.stream.Stream;
import org.montecell.catalogue.block.BlockFamily;
import org.montecell.catalogue.block.BlockType;
import org.montecell.catalogue.cell.Grid;
import org.montecell.catalogue.schema.date.CurveBlock;
import org.montecell.catalogue.schema.date.DateKeys;
import org.montecell.catalogue.schema.matrix.RepairSettings;
import org.montecell.catalogue.schema.model.Calibration;
import org.montecell.catalogue.schema.model.Models;
import org.montecell.catalogue.schema.model.Processes;
import org.montecell.catalogue.schema.product.Products;
import org.montecell.catalogue.schema.random.Copulas;
import org.montecell.catalogue.schema.random.Distributions;
import org.montecell.catalogue.schema.settings.GeneratorSettings;
import org.montecell.catalogue.schema.settings.PathSettings;
import org.montecell.catalogue.schema.settings.SimulationSettings;

/** Every kind of block, for help and the reference. */
public final class BlockTypes {
    /**
     * One kind of block.
     *
     * @param kind model, product, distribution, copula, process or settings
     * @param template a block of this type that is ready to copy
     */
    public record Entry(String kind, BlockType<?> type, Grid template) {}

    public static final List<Entry> ALL = Stream.of(
                    entries(Models.FAMILY),
                    entries(Products.FAMILY),
                    entries(Distributions.FAMILY),
                    entriesApartFromDistributions(Copulas.FAMILY),
                    entriesApartFromDistributions(Processes.FAMILY),
                    settings(SimulationSettings.TYPE),
                    settings(Calibration.OPTIONS),
                    settings(CurveBlock.OPTIONS),
                    settings(DateKeys.SCHEDULE_OPTIONS),
                    settings(GeneratorSettings.TYPE),
                    settings(PathSettings.TYPE),
                    settings(RepairSettings.TYPE))
            .flatMap(List::stream)
            .toList();

    private BlockTypes() {}

    private static List<Entry> entries(BlockFamily<?> family) {
        return family.types().stream()
                .map(type -> new Entry(family.noun(), type, family.template(type)))
                .toList();
    }

    /** Where a distribution has the same name, the help lists this type as gumbel_copula, say. Its block still says gumbel. */
    private static List<Entry> entriesApartFromDistributions(BlockFamily<?> family) {
        return family.types().stream()
                .map(type -> new Entry(family.noun(), listed(type, family.noun()), family.template(type)))
                .toList();
    }

    private static <T> BlockType<T> listed(BlockType<T> type, String noun) {
        return Distributions.FAMILY.types().stream()
                        .noneMatch(other -> other.name().equals(type.name()))
                ? type
                : new BlockType<>(
                        type.name() + "_" + noun,
                        type.summary() + " Write type=" + type.name() + ".",
                        type.keys(),
                        type.builder());
    }

    private static List<Entry> settings(BlockType<?> type) {
        return List.of(new Entry("settings", type, type.template()));
    }
}
