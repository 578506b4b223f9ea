package org.montecell.schema;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.montecell.analytic.calibration.OptionQuote;
import org.montecell.analytic.calibration.Quote;
import org.montecell.block.Block;
import org.montecell.block.Table;
import org.montecell.cell.Field;
import org.montecell.cell.Input;
import org.montecell.market.AssetMarket;
import org.montecell.model.Model;
import org.montecell.model.asset.AssetModel;
import org.montecell.numerics.InvalidInputException;
import org.montecell.product.OptionType;
import org.montecell.product.asset.European;

/** Reads a table of market quotes. */
final class Quotes {
    private static final Field<Optional<Double>> VOL = Field.optional("vol", "", Input::number);
    private static final Field<Optional<Double>> PRICE = Field.optional("price", "", Input::number);
    private static final Field<Optional<OptionType>> OPTION =
            Field.optional("option", "", input -> input.keyword(OptionType.class));

    private Quotes() {}

    /** The model gives the forwards and discount factors that turn prices into volatilities. */
    static List<Quote> read(Input table, Model model) {
        if (!(model instanceof AssetModel asset)) {
            throw new InvalidInputException("only a model of one asset can be calibrated to options");
        }
        List<Block> rows = Table.read(table, List.of("expiry", "strike", "vol", "price", "option"))
                .rows();
        return IntStream.range(0, rows.size())
                .filter(i -> !rows.get(i).keys().isEmpty())
                .mapToObj(i ->
                        InvalidInputException.within("quote " + (i + 1), () -> option(rows.get(i), asset.market())))
                .toList();
    }

    private static Quote option(Block row, AssetMarket market) {
        double expiry = row.get(Keys.EXPIRY);
        Optional<OptionType> option = row.get(OPTION);
        if (row.get(VOL).isPresent() == row.get(PRICE).isPresent()) {
            throw new InvalidInputException("it needs either a vol, or a price and an option");
        }
        return row.get(VOL)
                .map(vol -> new OptionQuote(expiry, row.get(Keys.STRIKE), market.forward(expiry), vol))
                .orElseGet(() -> OptionQuote.ofPrice(
                        market,
                        new European(option.orElseGet(() -> row.get(Keys.OPTION)), row.get(Keys.STRIKE), expiry),
                        row.get(PRICE).orElseThrow()));
    }
}
