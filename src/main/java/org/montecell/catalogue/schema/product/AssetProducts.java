package org.montecell.catalogue.schema.product;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.montecell.catalogue.block.BlockType;
import org.montecell.catalogue.block.ParsedBlock;
import org.montecell.catalogue.cell.Field;
import org.montecell.catalogue.cell.Input;
import org.montecell.catalogue.cell.Slip;
import org.montecell.catalogue.cell.Words;
import org.montecell.catalogue.schema.key.Keys;
import org.montecell.catalogue.schema.key.Slips;
import org.montecell.finance.market.Pillars;
import org.montecell.finance.market.Schedule;
import org.montecell.finance.path.BarrierLevel;
import org.montecell.finance.product.Payment;
import org.montecell.finance.product.Product;
import org.montecell.finance.product.asset.Asian;
import org.montecell.finance.product.asset.Barrier;
import org.montecell.finance.product.asset.Bermudan;
import org.montecell.finance.product.asset.BermudanRainbow;
import org.montecell.finance.product.asset.Digital;
import org.montecell.finance.product.asset.European;
import org.montecell.finance.product.asset.Lookback;
import org.montecell.finance.product.asset.Rainbow;
import org.montecell.math.check.InvalidInputException;

/** The blocks of the equity and FX products. */
final class AssetProducts {
    private static final String DATES = "a count, evenly spaced up to expiry, or a list of times or dates.";

    private static final Field<OptionalDouble> ASIAN_STRIKE = Field.required(
                    "strike",
                    "The strike price, or floating to strike the final price at the average.",
                    AssetProducts::fixedOrFloating)
            .withExample("100")
            .warningOf(Slips.PRICE_LEVEL);
    private static final Field<Optional<DoubleFunction<Schedule>>> FIXINGS = Field.optional(
                    "fixings", "The fixings: " + DATES, Keys::futureDates)
            .withExample("12");
    private static final Field<Asian.Average> AVERAGE = Field.withDefault(
            "average", "arithmetic", "Either arithmetic or geometric.", input -> input.keyword(Asian.Average.class));
    private static final Field<Input> PAST_FIXINGS = Field.<Input>withDefault(
                    "past_fixings",
                    "",
                    "A list of the prices already fixed, or a table of date and price.",
                    input -> input)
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

    private static final Field<Optional<Boolean>> ALREADY_HIT = Field.optional(
            "already_hit", "Whether the barrier was reached before today, in place of past_fixings.", Input::truth);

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
                    "exercises", "When it may be exercised: " + DATES, Keys::futureDates)
            .withExample("12");
    private static final Field<Optional<DoubleFunction<Schedule>>> EARLY =
            Field.optional("exercises", "For early exercise: " + DATES, Keys::futureDates);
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
                    Expiry.unlessPassed(Keys.EXPIRY, AssetProducts::asian)),
            option(
                    "barrier",
                    "A European option that dies, or comes alive, at a level.",
                    AssetProducts::barrier,
                    LEVEL,
                    KNOCK,
                    MONITORING,
                    REBATE,
                    ALREADY_HIT,
                    Seasoning.PAST_FIXINGS),
            new BlockType<>(
                    "lookback",
                    "A call or put on the highest or lowest price.",
                    List.of(
                            Keys.OPTION,
                            Keys.EXPIRY,
                            MONITORING,
                            LOOKBACK_STRIKE,
                            PAST_EXTREME,
                            Seasoning.PAST_FIXINGS),
                    Expiry.unlessPassed(Keys.EXPIRY, AssetProducts::lookback)),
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
                    block -> exercisable(
                            block,
                            block.get(EXERCISES),
                            dates -> new Bermudan(terms(block), dates, Bermudan.Style.BERMUDAN)),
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
                Expiry.unlessPassed(Keys.EXPIRY, builder));
    }

    private static European terms(ParsedBlock block) {
        return new European(block.get(Keys.OPTION), block.get(Keys.STRIKE), block.get(Keys.EXPIRY));
    }

    private static Product asian(ParsedBlock block) {
        double expiry = block.get(Keys.EXPIRY);
        Schedule fixings =
                block.get(FIXINGS).map(dates -> dates.apply(expiry)).orElseGet(() -> Schedule.of(FIXINGS.name()));
        List<Double> past = new ArrayList<>();
        List<LocalDate> passed = Seasoning.passed(block, FIXINGS);
        if (Seasoning.isTable(block, FIXINGS)) {
            if (!block.has(FIXINGS) || Keys.isCount(new Input(FIXINGS.name(), block.value(FIXINGS.name())))) {
                throw new InvalidInputException(
                        "past_fixings is a table, so fixings must list every date, the past ones too");
            }
            past.addAll(Seasoning.prices(block, FIXINGS));
            OptionalDouble today = Seasoning.today(block, fixings);
            today.ifPresent(past::add);
            fixings = today.isPresent() ? fixings.future() : fixings;
        } else {
            past.addAll(Pillars.list(block.get(PAST_FIXINGS).numbers()));
            if (!passed.isEmpty() && past.size() != passed.size()) {
                throw new InvalidInputException(
                        past.size() < passed.size()
                                ? "past_fixings has no value for " + passed.get(past.size())
                                : "past_fixings has " + past.size() + " prices, but " + passed.size()
                                        + " of the fixings have passed");
            }
        }
        return new Asian(block.get(Keys.OPTION), block.get(ASIAN_STRIKE), expiry, fixings, block.get(AVERAGE), past);
    }

    /** A rebate for a hit before today has been paid. */
    private static Product barrier(ParsedBlock block) {
        European terms = terms(block);
        Barrier.Knock knock = block.get(KNOCK);
        double rebate = block.get(REBATE);
        Optional<Schedule> dates = block.get(MONITORING).apply(terms.expiry());
        BarrierLevel level = new BarrierLevel(block.get(LEVEL), knock.isUp(), dates);
        if (dates.isEmpty() && block.has(Seasoning.PAST_FIXINGS)) {
            throw new InvalidInputException("past_fixings cannot show what a continuous barrier saw. Give already_hit");
        }
        if (!block.get(ALREADY_HIT).orElse(true)
                && Seasoning.known(block, MONITORING).anyMatch(price -> level.clearance(price) <= 0)) {
            throw new InvalidInputException("already_hit is false, but past_fixings has a price beyond the barrier");
        }
        if (block.get(ALREADY_HIT)
                .orElseGet(() ->
                        Seasoning.prices(block, MONITORING).stream().anyMatch(price -> level.clearance(price) <= 0))) {
            return knock.isOut() ? Expiry.NOTHING : terms;
        }
        OptionalDouble today = dates.map(all -> Seasoning.today(block, all)).orElse(OptionalDouble.empty());
        if (today.isPresent() && level.clearance(today.getAsDouble()) <= 0) {
            return knock.isOut() ? new Payment(rebate, 0) : terms;
        }
        Optional<Schedule> left = today.isPresent() ? dates.map(Schedule::future) : dates;
        if (left.isPresent()
                && left.get().size() == 0
                && (today.isPresent() || !Seasoning.passed(block, MONITORING).isEmpty())) {
            return knock.isOut() ? terms : new Payment(rebate, terms.expiry());
        }
        return new Barrier(terms, level.level(), knock, left, rebate);
    }

    private static Product lookback(ParsedBlock block) {
        double expiry = block.get(Keys.EXPIRY);
        OptionalDouble strike = block.get(LOOKBACK_STRIKE);
        Optional<Schedule> dates = block.get(MONITORING).apply(expiry);
        if (dates.isEmpty() && block.has(Seasoning.PAST_FIXINGS)) {
            throw new InvalidInputException(
                    "past_fixings cannot show the extreme of continuous monitoring. Give past_extreme");
        }
        OptionalDouble today = dates.map(all -> Seasoning.today(block, all)).orElse(OptionalDouble.empty());
        DoubleStream seen = DoubleStream.concat(
                today.stream(),
                block.get(PAST_EXTREME).map(List::of).orElseGet(() -> Seasoning.prices(block, MONITORING)).stream()
                        .mapToDouble(price -> price));
        boolean highest = Lookback.usesHighest(block.get(Keys.OPTION), strike);
        return new Lookback(
                block.get(Keys.OPTION),
                strike,
                expiry,
                today.isPresent() ? dates.map(Schedule::future) : dates,
                highest ? seen.max() : seen.min());
    }

    /** Nothing, once every date of exercise has passed. */
    private static Product exercisable(
            ParsedBlock block, DoubleFunction<Schedule> given, Function<Schedule, Product> product) {
        Schedule dates = given.apply(block.get(Keys.EXPIRY));
        return dates.size() == 0 && !Seasoning.passed(block, EXERCISES).isEmpty()
                ? Expiry.NOTHING
                : product.apply(dates);
    }

    private static Rainbow rainbow(Rainbow.Kind kind, ParsedBlock block) {
        return new Rainbow(
                kind, terms(block), Arrays.stream(block.get(WEIGHTS)).boxed().toList());
    }

    private static Product ranked(Rainbow.Kind kind, ParsedBlock block) {
        Rainbow option = rainbow(kind, block);
        return block.get(EARLY)
                .map(given -> exercisable(block, given, dates -> new BermudanRainbow(option, dates)))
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
        DoubleFunction<Schedule> dates = Keys.futureDates(input);
        return expiry -> Optional.of(dates.apply(expiry));
    }
}
