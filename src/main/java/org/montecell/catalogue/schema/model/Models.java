package org.montecell.catalogue.schema.model;

import java.util.List;
import java.util.stream.Stream;
import org.montecell.catalogue.block.BlockFamily;
import org.montecell.finance.model.Model;

/** The model blocks. */
public final class Models {
    public static final BlockFamily<Model> FAMILY = new BlockFamily<>(
            "model",
            Stream.of(AssetModels.ALL, RateModels.ALL, List.of(LmmBlock.TYPE, SdeModel.TYPE))
                    .flatMap(List::stream)
                    .toList(),
            type -> Processes.FAMILY
                    .find(type)
                    .map(process -> "a process, which has paths but no prices. Use it with MC.PATHS"));

    /** Everything that has paths. */
    public static final BlockFamily<Model> WITH_PROCESSES = new BlockFamily<>(
            "model",
            Stream.concat(FAMILY.types().stream(), Processes.FAMILY.types().stream())
                    .toList());

    private Models() {}
}
