package org.montecell.catalogue.schema.product;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.montecell.catalogue.block.BlockType;
import org.montecell.catalogue.block.ParsedBlock;
import org.montecell.catalogue.cell.Field;
import org.montecell.catalogue.cell.Input;
import org.montecell.catalogue.cell.Slip;
import org.montecell.catalogue.cell.Words;
import org.montecell.catalogue.schema.key.Keys;
import org.montecell.catalogue.schema.key.Slips;
import org.montecell.finance.market.Schedule;
import org.montecell.finance.product.Product;
import org.montecell.finance.product.asset.Asian;
import org.montecell.finance.product.asset.Barrier;
import org.montecell.finance.product.asset.Bermudan;
import org.montecell.finance.product.asset.BermudanRainbow;
import org.montecell.finance.product.asset.Digital;
import org.montecell.finance.product.asset.European;
import org.montecell.finance.product.asset.Lookback;
import org.montecell.finance.product.asset.Rainbow;

/** The blocks of the equity and FX products. */
final class AssetProducts {
    private static final String DATES = "a count, evenly spaced up to expiry, or a list of times.";

    private static final Field<OptionalDouble> ASIAN_STRIKE = Field.required(
                    "strike",
                    "The strike price, or floating to strike the final price at the average.",
                    AssetProducts::fixedOrFloating)
            .withExample("100")
            .warningOf(Slips.PRICE_LEVEL);
    private static final Field<Optional<DoubleFunction<Schedule>>> FIXINGS = Field.optional(
                    "fixings", "The fixings to come: " + DATES, Keys::dates)
            .withExample("12");
    private static final Field<Asian.Average> AVERAGE = Field.withDefault(
            "average", "arithmetic", "Either arithmetic or geometric.", input -> input.keyword(Asian.Average.class));
    private static final Field<double[]> PAST_FIXINGS = Field.withDefault(
                    "past_fixings", "", "A list of the prices already fixed.", Input::numbers)
            .warningOf(Slips.PRICE_LEVEL);

    private static final Field<Double> LEVEL = Keys.number(
                    "barrier", "The level. A price exactly at it has reached it.", "150")
            .warningOf(Slips.PRICE_LEVEL);
    private static final Field<Barrier.Knock> KNOCK = Field.required(
                    "knock",
                    "One of " + Words.choices(Barrier.Knock.class) + ".",
                    input -> input.keyword(Barrier.Knock.class))
            .withExample("up_out");
    private static final Field<DoubleFunction<Optional<Schedule>>> MONITORING = Field.required(
                    "monitoring", "When the price is watched: continuous, " + DATES, AssetProducts::monitoring)
            .withExample("12");
    private static final Field<Double> REBATE = Field.withDefault(
            "rebate", "0", "Paid when a knock-out dies, or at expiry if a knock-in never came alive.", Input::number);

    private static final Field<OptionalDouble> LOOKBACK_STRIKE = Field.withDefault(
                    "strike",
                    "floating",
                    "A strike for the extreme, or floating to strike the final price at the extreme.",
                    AssetProducts::fixedOrFloating)
            .warningOf(Slips.PRICE_LEVEL);
    private static final Field<Optional<Double>> PAST_EXTREME = Field.optional(
                    "past_extreme", "The highest or lowest price so far, whichever the option uses.", Input::number)
            .warningOf(Slips.PRICE_LEVEL);

    private static final Field<DoubleFunction<Schedule>> EXERCISES = Field.required(
                    "exercises", "When it may be exercised: " + DATES, Keys::dates)
            .withExample("12");
    private static final Field<Optional<DoubleFunction<Schedule>>> EARLY =
            Field.optional("exercises", "For early exercise: " + DATES, Keys::dates);
    private static final Field<Optional<Long>> AMERICAN_DATES = Field.optional(
            "exercises",
            "Limits exercise to today and so many evenly spaced dates. Default: any time.",
            input -> input.wholeNumberFrom(1));
    private static final Field<double[]> WEIGHTS = Field.withDefault(
                    "weights",
                    "",
                    "A multiplier for each asset. Default: 1/n in a basket, and otherwise 1.",
                    Input::numbers)
            .warningOf(AssetProducts::percentageWeights);

    static final List<BlockType<Product>> ALL = List.of(
            option("european", "A call or put on the price at expiry.", AssetProducts::terms),
            option(
                    "digital",
                    "Pays 1 if the price at expiry is strictly above (call) or below (put) the strike.",
                    block -> new Digital(terms(block))),
            new BlockType<>(
                    "asian",
                    "A call or put on the average price, paid at expiry.",
                    List.of(Keys.OPTION, ASIAN_STRIKE, Keys.EXPIRY, FIXINGS, AVERAGE, PAST_FIXINGS),
                    AssetProducts::asian),
            option(
                    "barrier",
                    "A European option that dies, or comes alive, at a level.",
                    block -> new Barrier(
                            terms(block),
                            block.get(LEVEL),
                            block.get(KNOCK),
                            block.get(MONITORING).apply(block.get(Keys.EXPIRY)),
                            block.get(REBATE)),
                    LEVEL,
                    KNOCK,
                    MONITORING,
                    REBATE),
            new BlockType<>(
                    "lookback",
                    "A call or put on the highest or lowest price.",
                    List.of(Keys.OPTION, Keys.EXPIRY, MONITORING, LOOKBACK_STRIKE, PAST_EXTREME),
                    AssetProducts::lookback),
            option(
                    "basket",
                    "A call or put on the weighted sum of the assets.",
                    block -> rainbow(Rainbow.Kind.BASKET, block),
                    WEIGHTS),
            option(
                    "spread",
                    "A call or put on the first asset less the second. A strike of 0 gives an exchange option.",
                    block -> rainbow(Rainbow.Kind.SPREAD, block),
                    WEIGHTS),
            option(
                    "best_of",
                    "A call or put on the highest weighted asset.",
                    block -> ranked(Rainbow.Kind.BEST_OF, block),
                    WEIGHTS,
                    EARLY),
            option(
                    "worst_of",
                    "A call or put on the lowest weighted asset.",
                    block -> ranked(Rainbow.Kind.WORST_OF, block),
                    WEIGHTS,
                    EARLY),
            option(
                    "quanto",
                    "A call or put on the first asset, with its payoff multiplied by the second, an exchange rate.",
                    block -> rainbow(Rainbow.Kind.QUANTO, block),
                    WEIGHTS),
            option(
                    "bermudan",
                    "A call or put that may be exercised on given dates.",
                    block -> new Bermudan(
                            terms(block), block.get(EXERCISES).apply(block.get(Keys.EXPIRY)), Bermudan.Style.BERMUDAN),
                    EXERCISES),
            option(
                    "american",
                    "A call or put that may be exercised at any time, today included.",
                    block -> block.get(AMERICAN_DATES)
                            .map(dates -> Bermudan.american(terms(block), dates))
                            .orElseGet(() -> Bermudan.american(terms(block))),
                    AMERICAN_DATES));

    private AssetProducts() {}

    /** A type with the keys of a European option before its own. */
    private static BlockType<Product> option(
            String name, String summary, Function<ParsedBlock, Product> builder, Field<?>... own) {
        return new BlockType<>(
                name,
                summary,
                Stream.concat(Stream.of(Keys.OPTION, Keys.STRIKE, Keys.EXPIRY), Arrays.stream(own))
                        .toList(),
                builder);
    }

    private static European terms(ParsedBlock block) {
        return new European(block.get(Keys.OPTION), block.get(Keys.STRIKE), block.get(Keys.EXPIRY));
    }

    private static Product asian(ParsedBlock block) {
        double expiry = block.get(Keys.EXPIRY);
        Schedule fixings =
                block.get(FIXINGS).map(dates -> dates.apply(expiry)).orElseGet(() -> Schedule.of(FIXINGS.name()));
        return new Asian(
                block.get(Keys.OPTION),
                block.get(ASIAN_STRIKE),
                expiry,
                fixings,
                block.get(AVERAGE),
                Arrays.stream(block.get(PAST_FIXINGS)).boxed().toList());
    }

    private static Product lookback(ParsedBlock block) {
        double expiry = block.get(Keys.EXPIRY);
        return new Lookback(
                block.get(Keys.OPTION),
                block.get(LOOKBACK_STRIKE),
                expiry,
                block.get(MONITORING).apply(expiry),
                block.get(PAST_EXTREME).map(OptionalDouble::of).orElse(OptionalDouble.empty()));
    }

    private static Rainbow rainbow(Rainbow.Kind kind, ParsedBlock block) {
        return new Rainbow(
                kind, terms(block), Arrays.stream(block.get(WEIGHTS)).boxed().toList());
    }

    private static Product ranked(Rainbow.Kind kind, ParsedBlock block) {
        Rainbow option = rainbow(kind, block);
        return block.get(EARLY)
                .<Product>map(dates -> new BermudanRainbow(option, dates.apply(option.expiry())))
                .orElse(option);
    }

    /** Weights that add up to 100, with a strike on the scale of one asset and not of a hundred. */
    private static Optional<String> percentageWeights(Input weights, Slip.Context keys) {
        double[] given = weights.numbers();
        double[] spots = Slips.values(keys.model().apply("spot"));
        double strike = Slips.number(keys.block().apply("strike")).orElse(0);
        return keys.block().apply("type").isWord("basket")
                        && Math.abs(Arrays.stream(given).reduce(0, Double::sum) - 100) < 0.1
                        && strike > 0
                        && Arrays.stream(spots).anyMatch(spot -> strike < 3 * spot)
                ? Optional.of("add up to 100, and look like percentages: write 50% or 0.5 for a half")
                : Optional.empty();
    }

    private static OptionalDouble fixedOrFloating(Input input) {
        return input.isWord("floating") ? OptionalDouble.empty() : OptionalDouble.of(input.number());
    }

    private static DoubleFunction<Optional<Schedule>> monitoring(Input input) {
        if (input.isWord("continuous")) {
            return expiry -> Optional.empty();
        }
        DoubleFunction<Schedule> dates = Keys.dates(input);
        return expiry -> Optional.of(dates.apply(expiry));
    }
}
