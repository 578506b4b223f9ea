package org.montecell.catalogue.schema.product;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.montecell.catalogue.block.BlockFamily;
import org.montecell.catalogue.block.BlockType;
import org.montecell.catalogue.block.ParsedBlock;
import org.montecell.catalogue.cell.Field;
import org.montecell.catalogue.cell.Input;
import org.montecell.catalogue.schema.key.Keys;
import org.montecell.finance.market.Schedule;
import org.montecell.finance.product.Product;
import org.montecell.finance.product.formula.FormulaProduct;
import org.montecell.math.formula.FormulaText;

/** The product blocks. */
public final class Products {
    private static final Field<FormulaText> PAYOFF = Field.required(
                    "payoff",
                    "What is paid at expiry, in spreadsheet syntax. S is the price on each fixing date.",
                    input -> FormulaText.parse(input.name(), input.text()))
            .withExample("MAX(AVERAGE(S)-100,0)");
    private static final Field<Optional<DoubleFunction<Schedule>>> FIXINGS = Field.optional(
                    "fixings",
                    "A count, evenly spaced up to expiry, or a list of times. Default: the expiry alone.",
                    Keys::dates)
            .withExample("12");

    private static final Field<Double> NOTIONAL =
            Field.withDefault("notional", "1", "Multiplies every payment. It is negative for a sale.", Input::number);

    private static final BlockType<Product> FORMULA = new BlockType<>(
            "formula",
            "Your own payoff, as a formula.",
            List.of(PAYOFF, Keys.EXPIRY, FIXINGS),
            Expiry.unlessPassed(Keys.EXPIRY, block -> {
                double expiry = block.get(Keys.EXPIRY);
                return new FormulaProduct(
                        block.get(PAYOFF),
                        expiry,
                        block.get(FIXINGS)
                                .map(dates -> dates.apply(expiry))
                                .orElseGet(() -> Schedule.of("fixings", expiry)),
                        0,
                        Optional.empty());
            }));

    public static final BlockFamily<Product> FAMILY = new BlockFamily<>(
            "product",
            Stream.of(AssetProducts.ALL, RateProducts.ALL, List.of(FORMULA))
                    .flatMap(List::stream)
                    .map(type -> type.with(NOTIONAL, type.builder()))
                    .toList());

    private Products() {}

    /** The trade that a block gives, as it stands on the block's valuation date. */
    public static Trade trade(ParsedBlock block) {
        return new Trade(FAMILY.build(block), block.get(NOTIONAL));
    }
}
