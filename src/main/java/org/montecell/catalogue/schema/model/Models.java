package org.montecell.catalogue.schema.model;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.montecell.catalogue.block.BlockFamily;
import org.montecell.catalogue.block.BlockType;
import org.montecell.catalogue.block.ParsedBlock;
import org.montecell.catalogue.cell.Field;
import org.montecell.catalogue.cell.Input;
import org.montecell.catalogue.schema.date.CurveBlock;
import org.montecell.catalogue.schema.key.Curves;
import org.montecell.catalogue.schema.key.Slips;
import org.montecell.finance.model.Model;
import org.montecell.finance.model.rate.TwoCurves;
import org.montecell.math.check.InvalidInputException;

/** The model blocks. */
public final class Models {
    static final Field<Optional<LocalDate>> DATE = Field.optional(
            "date",
            "The valuation date. With it, any time may be a date or a tenor. Default: that of a curve.",
            Input::date);

    private static final Field<Optional<Input>> PROJECTION = Field.<Input>optional(
                    "projection",
                    "The floating rate's own curve, in any form that rate takes. Default: the discount curve.",
                    input -> input)
            .warningOf(Slips.ZERO_RATES);

    public static final BlockFamily<Model> FAMILY = new BlockFamily<>(
            "model",
            Stream.of(
                            AssetModels.ALL.stream(),
                            Stream.concat(RateModels.ALL.stream(), Stream.of(LmmBlock.TYPE))
                                    .map(Models::projected),
                            Stream.of(SdeModel.TYPE))
                    .flatMap(types -> types)
                    .map(type -> type.with(DATE, block -> type.builder().apply(block.asOf(dateOf(block)))))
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

    private static BlockType<Model> projected(BlockType<Model> type) {
        return type.with(PROJECTION, block -> {
            Model model = type.builder().apply(block);
            return block.get(PROJECTION)
                    .<Model>map(curve -> new TwoCurves(
                            model,
                            Curves.rates(curve),
                            CurveBlock.find(curve)
                                    .filter(found -> !found.index().isOvernight())
                                    .isPresent()))
                    .orElse(model);
        });
    }

    /** A block's own date, or else that of its curves. */
    public static Optional<LocalDate> dateOf(ParsedBlock block) {
        return block.get(DATE).or(() -> {
            List<LocalDate> dates = Stream.of("rate", "projection", "dividend")
                    .flatMap(key -> CurveBlock.find(new Input(key, block.value(key))).stream())
                    .map(CurveBlock.Curve::date)
                    .distinct()
                    .toList();
            if (dates.size() > 1) {
                throw new InvalidInputException(
                        "its curves are of " + dates.get(0) + " and of " + dates.get(1) + ". Give it a date");
            }
            return dates.stream().findFirst();
        });
    }
}
