package org.montecell.catalogue.schema.model;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.montecell.catalogue.block.BlockRows;
import org.montecell.catalogue.block.ParsedBlock;
import org.montecell.catalogue.cell.Field;
import org.montecell.catalogue.cell.Grid;
import org.montecell.catalogue.cell.Input;
import org.montecell.catalogue.cell.Words;
import org.montecell.catalogue.schema.date.CurveBlock;
import org.montecell.catalogue.schema.date.IndexKeys;
import org.montecell.catalogue.schema.key.Keys;
import org.montecell.catalogue.schema.key.Times;
import org.montecell.catalogue.schema.product.RateProducts;
import org.montecell.catalogue.schema.product.SwapTerms;
import org.montecell.finance.calibration.OptionQuote;
import org.montecell.finance.calibration.Quote;
import org.montecell.finance.calibration.RateQuote;
import org.montecell.finance.calibration.SwapRateVolatility;
import org.montecell.finance.date.RateIndex;
import org.montecell.finance.market.AssetMarket;
import org.montecell.finance.market.OptionType;
import org.montecell.finance.market.SwapCurves;
import org.montecell.finance.model.Model;
import org.montecell.finance.product.Product;
import org.montecell.finance.product.SwapLegs;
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
    private static final Field<Optional<Double>> STRIKE = Field.withDefault(
            "strike", "atm", "", input -> input.isWord("atm") ? Optional.empty() : Optional.of(input.number()));
    private static final List<String> RATE_KEYS = List.of(
            "type",
            "side",
            "strike",
            "expiry",
            "start",
            "maturity",
            "tenor",
            "index",
            "payment_lag",
            "vol",
            "normal_vol",
            "price");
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

    /**
     * The model gives the forwards and discount factors that turn prices into volatilities.
     *
     * @param defaults keys for each rate quote that has none of its own
     */
    static List<Quote> read(Input table, ModelBlock block, ParsedBlock defaults) {
        Model model = block.model();
        if (model.assets() == 0) {
            return rows(
                    SwaptionGrid.rows(table, defaults)
                            .orElseGet(() -> BlockRows.read(table, RATE_KEYS).rows()),
                    row -> rate(completed(defaults.overriddenBy(row).asOf(block.today()), block), model));
        }
        if (model.markets().size() != 1) {
            throw new InvalidInputException("only a model of one asset can be calibrated to options");
        }
        return rows(
                BlockRows.read(table, List.of("expiry", "strike", "vol", "price", "option"))
                        .rows(),
                row -> option(row.asOf(block.today()), model.markets().get(0)));
    }

    private static List<Quote> rows(List<ParsedBlock> rows, Function<ParsedBlock, Quote> reader) {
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

    /** With no index or tenor, it has the index of the model's curve, or else the model's tenor. A caplet has one period. */
    private static ParsedBlock completed(ParsedBlock given, ModelBlock model) {
        ParsedBlock row = given;
        if (!row.has(IndexKeys.INDEX) && row.value("tenor").isBlank()) {
            Optional<RateIndex> index = Stream.of("projection", "rate")
                    .flatMap(key -> CurveBlock.find(new Input(key, model.block().value(key))).stream())
                    .map(CurveBlock.Curve::index)
                    .findFirst();
            row = index.isPresent()
                    ? row.with("index", Grid.of(Words.of(index.get())))
                    : row.with(
                            "tenor",
                            model.model()
                                    .forwardRates()
                                    .map(rates -> Grid.of(rates.tenor()))
                                    .orElse(Grid.OMITTED));
        }
        if (row.get(KIND) != Kind.SWAPTION && row.value("start").isBlank()) {
            row = row.with("start", row.value("expiry"));
        }
        if (row.get(KIND) != Kind.CAPLET || !row.value("maturity").isBlank()) {
            return row;
        }
        ParsedBlock caplet = row;
        return caplet.with(
                "maturity",
                caplet.get(IndexKeys.INDEX)
                        .map(index -> Grid.of(IndexKeys.conventions(index, caplet)
                                .floating()
                                .tenor()
                                .toString()))
                        .orElseGet(() -> Grid.of(caplet.get(Field.required("start", "", Keys::time))
                                + caplet.get(Field.required("tenor", "", Times::length)))));
    }

    /** By default it is a payer swaption at the money. */
    private static Quote rate(ParsedBlock row, Model model) {
        Kind kind = row.get(KIND);
        if (Stream.of(VOL, NORMAL_VOL, PRICE)
                        .filter(key -> row.get(key).isPresent())
                        .count()
                != 1) {
            throw new InvalidInputException("it needs exactly one of vol, normal_vol and price");
        }
        Function<SwapLegs, SwapCurves> curves =
                legs -> model.alignedTo(legs.accruals()).swapCurves().orElseThrow();
        Function<SwapLegs, Double> strike = legs -> row.get(STRIKE).orElseGet(() -> legs.parRate(curves.apply(legs)));
        SwapTerms terms = new SwapTerms(row);
        Product product = (kind == Kind.SWAPTION
                        ? terms.swaption(row.get(SIDE).onTheRate(), strike, false)
                                .<Product>map(Swaption::new)
                        : terms.legs()
                                .<Product>map(legs -> new Cap(
                                        kind == Kind.FLOOR ? OptionType.PUT : OptionType.CALL,
                                        strike.apply(legs),
                                        legs)))
                .orElseThrow(() -> new InvalidInputException("it has expired"));
        SwapRateVolatility quoting = new SwapRateVolatility(
                model.alignedTo(product.accruals()).swapCurves().orElseThrow(), product.swapOptions());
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
