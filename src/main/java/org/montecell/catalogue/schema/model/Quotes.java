package org.montecell.catalogue.schema.model;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.montecell.catalogue.block.BlockRows;
import org.montecell.catalogue.block.ParsedBlock;
import org.montecell.catalogue.cell.Field;
import org.montecell.catalogue.cell.Input;
import org.montecell.catalogue.schema.key.Keys;
import org.montecell.catalogue.schema.product.RateProducts;
import org.montecell.finance.calibration.OptionQuote;
import org.montecell.finance.calibration.Quote;
import org.montecell.finance.calibration.RateQuote;
import org.montecell.finance.calibration.SwapRateVolatility;
import org.montecell.finance.market.AssetMarket;
import org.montecell.finance.market.OptionType;
import org.montecell.finance.market.libor.ForwardRates;
import org.montecell.finance.model.Model;
import org.montecell.finance.model.rate.RateModel;
import org.montecell.finance.product.Leg;
import org.montecell.finance.product.Product;
import org.montecell.finance.product.asset.European;
import org.montecell.finance.product.rate.Cap;
import org.montecell.finance.product.rate.Swaption;
import org.montecell.math.check.InvalidInputException;
import org.montecell.math.check.Require;

/** Reads a table of market quotes. */
final class Quotes {
    private static final Field<Optional<Double>> VOL = Field.optional("vol", "", Input::number);
    private static final Field<Optional<Double>> PRICE = Field.optional("price", "", Input::number);
    private static final Field<Optional<OptionType>> OPTION =
            Field.optional("option", "", input -> input.keyword(OptionType.class));

    private static final Field<Optional<Double>> NORMAL_VOL = Field.optional("normal_vol", "", Input::number);
    private static final Field<Optional<Double>> STRIKE = Field.optional("strike", "", Input::number);
    private static final Field<Optional<Double>> START = Field.optional("start", "", Keys::time);
    private static final Field<Kind> KIND =
            Field.withDefault("type", "swaption", "", input -> input.keyword(Kind.class));
    private static final Field<RateProducts.Side> SIDE =
            Field.withDefault("side", "payer", "", input -> input.keyword(RateProducts.Side.class));
    private static final int MAX_QUOTES = 2000;

    /** What a rate quote is for. */
    private enum Kind {
        SWAPTION,
        CAP,
        FLOOR,
        CAPLET
    }

    private Quotes() {}

    /** The model gives the forwards and discount factors that turn prices into volatilities. */
    static List<Quote> read(Input table, Model model) {
        if (model instanceof RateModel rates) {
            return rows(
                    table,
                    List.of(
                            "type",
                            "side",
                            "strike",
                            "expiry",
                            "start",
                            "maturity",
                            "tenor",
                            "vol",
                            "normal_vol",
                            "price"),
                    row -> rate(row, rates));
        }
        if (model.markets().size() != 1) {
            throw new InvalidInputException("only a model of one asset can be calibrated to options");
        }
        return rows(
                table,
                List.of("expiry", "strike", "vol", "price", "option"),
                row -> option(row, model.markets().get(0)));
    }

    private static List<Quote> rows(Input table, List<String> keys, Function<ParsedBlock, Quote> reader) {
        List<ParsedBlock> rows = BlockRows.read(table, keys).rows();
        long count = rows.stream().filter(row -> !row.keys().isEmpty()).count();
        Require.that(
                count >= 1 && count <= MAX_QUOTES,
                "the number of quotes",
                (double) count,
                "be from 1 to the limit of " + MAX_QUOTES);
        return IntStream.range(0, rows.size())
                .filter(i -> !rows.get(i).keys().isEmpty())
                .mapToObj(i -> InvalidInputException.within("quote " + (i + 1), () -> reader.apply(rows.get(i))))
                .toList();
    }

    /** By default it is a payer swaption at the money, with the model's tenor if it has one. */
    private static Quote rate(ParsedBlock row, RateModel model) {
        Kind kind = row.get(KIND);
        if (Stream.of(VOL, NORMAL_VOL, PRICE)
                        .filter(key -> row.get(key).isPresent())
                        .count()
                != 1) {
            throw new InvalidInputException("it needs exactly one of vol, normal_vol and price");
        }
        double tenor = model.forwardRates()
                .filter(any -> row.value("tenor").isBlank())
                .map(ForwardRates::tenor)
                .orElseGet(() -> row.get(RateProducts.TENOR));
        double start = row.get(START).orElseGet(() -> row.get(Keys.EXPIRY));
        boolean onePeriod = kind == Kind.CAPLET && row.value("maturity").isBlank();
        Leg periods = Leg.of(start, onePeriod ? start + tenor : row.get(RateProducts.MATURITY), tenor, List.of());
        double strike = row.get(STRIKE).orElseGet(() -> periods.parRate(model));
        Product product = kind == Kind.SWAPTION
                ? new Swaption(row.get(SIDE).onTheRate(), strike, periods)
                : new Cap(kind == Kind.FLOOR ? OptionType.PUT : OptionType.CALL, strike, periods);
        SwapRateVolatility quoting = new SwapRateVolatility(model, product.swapOptions());
        return new RateQuote(
                quoting,
                row.get(NORMAL_VOL)
                        .orElseGet(() -> quoting.implied(
                                row.get(PRICE)
                                        .orElseGet(() -> quoting.price(
                                                Require.positive(
                                                        "vol", row.get(VOL).orElseThrow()),
                                                SwapRateVolatility.Convention.BLACK)),
                                SwapRateVolatility.Convention.NORMAL)));
    }

    private static Quote option(ParsedBlock row, AssetMarket market) {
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
