package org.montecell.catalogue.schema.model;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.montecell.catalogue.block.BlockType;
import org.montecell.catalogue.block.ParsedBlock;
import org.montecell.catalogue.cell.Field;
import org.montecell.catalogue.cell.Grid;
import org.montecell.catalogue.cell.GridBuilder;
import org.montecell.catalogue.cell.Input;
import org.montecell.catalogue.cell.Words;
import org.montecell.catalogue.schema.date.IndexKeys;
import org.montecell.catalogue.schema.key.Times;
import org.montecell.catalogue.schema.product.Products;
import org.montecell.execution.Job;
import org.montecell.finance.calibration.Coterminals;
import org.montecell.finance.calibration.LmmBootstrap;
import org.montecell.finance.calibration.Quote;
import org.montecell.finance.calibration.RateQuote;
import org.montecell.finance.calibration.SwapRateVolatility;
import org.montecell.finance.market.AccrualPeriod;
import org.montecell.finance.market.libor.ForwardRates;
import org.montecell.finance.model.Model;
import org.montecell.finance.product.SwapLegs;
import org.montecell.finance.product.SwapOption;
import org.montecell.math.check.Decimals;
import org.montecell.math.check.InvalidInputException;
import org.montecell.math.check.Require;
import org.montecell.math.optimisation.LeastSquaresFit;

/** Fits the keys of a model block to a table of quotes. */
public final class Calibration {
    /** A root-mean-square error that no other start would usefully improve. */
    private static final double CLOSE_FIT = 1e-5;

    /** With larger errors than this, the first-order search may have ended beside the wrong minimum. */
    private static final double FIRST_ORDER_FIT = 0.005;

    private static final Field<List<String>> FIXED = Field.withDefault(
            "fixed",
            "",
            "A list of keys that keep the model's values.",
            input -> input.texts().stream().map(Words::normalise).toList());
    private static final Field<Optional<Double>> MAX_ERROR = Field.optional(
            "max_error",
            "A fit is refused if its root-mean-square error is above this. Default 0.01 of implied volatility, or for rates 0.1, since their errors are relative.",
            input -> Require.positive(input.name(), input.number()));
    private static final Field<Boolean> REPORT = Field.withDefault(
            "report",
            "false",
            "Gives a table of the model, its errors and each quote's, and refuses no fit.",
            Input::truth);

    private static final List<Field<?>> OF_QUOTES = List.of(
            Field.optional(
                    "convention",
                    "Whether a grid of swaptions is black or normal. Default: by its title, or its size.",
                    input -> input.keyword(SwapRateVolatility.Convention.class)),
            Field.optional("strike", "For rate quotes with none of their own. Default atm.", Input::text),
            Field.optional(
                    "index",
                    "For rate quotes with none of their own. Default: that of the model's curve.",
                    IndexKeys::index),
            Field.optional("tenor", "The length of a period, for rate quotes with none of their own.", Times::length),
            IndexKeys.PAYMENT_LAG);

    /**
     * How to calibrate.
     *
     * @param ofQuotes the keys that rate quotes share
     */
    public record Options(List<String> fixed, Optional<Double> maxError, boolean report, ParsedBlock ofQuotes) {}

    public static final BlockType<Options> OPTIONS = new BlockType<>(
            "calibration",
            "How MC.CALIBRATE fits a model.",
            Stream.concat(Stream.of(MAX_ERROR, FIXED, REPORT), OF_QUOTES.stream())
                    .toList(),
            block -> {
                OF_QUOTES.forEach(block::get);
                return new Options(block.get(FIXED), block.get(MAX_ERROR), block.get(REPORT), block);
            });

    /**
     * A fitted model.
     *
     * @param errors the model's implied volatility less each quote's
     */
    public record Fit(ParsedBlock model, List<Double> errors, double maxError) {
        public double rootMeanSquare() {
            return Math.sqrt(errors.stream().map(error -> error * error).reduce(0.0, Double::sum) / errors.size());
        }

        /** The quote with the largest error, from 0. */
        public int worst() {
            return IntStream.range(0, errors.size())
                    .boxed()
                    .max(Comparator.comparingDouble(i -> Math.abs(errors.get(i))))
                    .orElseThrow();
        }
    }

    private Calibration() {}

    /** The ranges that a type's example model declares, for the keys that the type has. */
    private static List<LeastSquaresFit.Range> ranges(BlockType<Model> type) {
        Model example = Models.FAMILY.read(new Input(type.name(), Models.FAMILY.template(type)));
        return example.parameters().stream()
                .flatMap(parameter -> parameter.range().stream())
                .filter(range -> type.keys().stream().anyMatch(key -> key.name().equals(range.name())))
                .toList();
    }

    /** The keys to be fitted may be left out of {@code start}. With a Bermudan, it is fitted to that one's co-terminal swaptions. */
    public static Fit fit(ParsedBlock start, Input table, Options options, Optional<ParsedBlock> bermudan, Job job) {
        BlockType<Model> type = InvalidInputException.within("model", () -> Models.FAMILY.typeOf(start));
        if (type.name().equals(LmmBlock.TYPE.name())) {
            return bootstrap(start, table, options, bermudan, job);
        }
        List<LeastSquaresFit.Range> all = ranges(type).stream()
                .filter(range -> !range.name().equals("correlation")
                        || (FreeKeys.factors(start) == 2 && start.value("spot").isBlank()))
                .toList();
        if (all.isEmpty()) {
            throw new InvalidInputException("model is " + type.name() + ", but only these can be calibrated: lmm, "
                    + Models.FAMILY.types().stream()
                            .filter(other -> !ranges(other).isEmpty())
                            .map(BlockType::name)
                            .sorted()
                            .collect(Collectors.joining(", ")));
        }
        options.fixed().forEach(key -> Words.choose("the fixed key", key, all, LeastSquaresFit.Range::name));
        // Co-terminal swaptions fix a volatility each, and nothing else.
        List<LeastSquaresFit.Range> free = all.stream()
                .filter(range -> !options.fixed().contains(range.name())
                        && (bermudan.isEmpty() || range.name().equals("vol")))
                .toList();
        if (free.isEmpty()) {
            throw new InvalidInputException("fixed lists every key, so there is nothing to fit");
        }
        FreeKeys guess = InvalidInputException.within("model", () -> new FreeKeys(start, free));
        List<Quote> quotes = quotes(
                table,
                InvalidInputException.within("model", () -> ModelBlock.of(guess.with(guess.values()))),
                options,
                bermudan);
        FreeKeys keys = bermudan.isEmpty() ? guess : new FreeKeys(start.with("vol", volsToEachExpiry(quotes)), free);
        Function<double[], ParsedBlock> withValues = keys::with;
        double[] first = keys.values();
        Function<ToDoubleBiFunction<Quote, Quote.Prices>, LeastSquaresFit> search = error -> new LeastSquaresFit(
                keys.ranges(),
                quotes.size(),
                values -> {
                    Quote.Prices prices = new Quote.Prices(Models.FAMILY.build(withValues.apply(values)));
                    return quotes.stream()
                            .mapToDouble(quote -> error.applyAsDouble(quote, prices))
                            .toArray();
                },
                job);
        // Far from the fit a price may be too small to have a volatility, so the search starts on first-order errors.
        double[] best = search.apply(Quote::approximateError).solve(first, CLOSE_FIT);
        if (!quotes.stream().allMatch(Quote::isApproximateErrorExact)) {
            best = search.apply(Quote::error).solve(best, FIRST_ORDER_FIT);
        }
        // Ten digits are more than any quote fixes, and make a block that can be read.
        ParsedBlock fitted = withValues.apply(Arrays.stream(best)
                .map(value -> Double.parseDouble(Decimals.rounded(value, 10)))
                .toArray());
        return judged(fitted, quotes, options);
    }

    private static List<Quote> quotes(Input table, ModelBlock model, Options options, Optional<ParsedBlock> bermudan) {
        List<Quote> market = Quotes.read(table, model, options.ofQuotes());
        if (bermudan.isEmpty()) {
            return market;
        }
        List<SwapOption> terms = InvalidInputException.within(
                        "product", () -> Products.FAMILY.build(bermudan.get().asOf(model.today())))
                .swapOptions();
        if (model.model().assets() > 0
                || terms.size() != 1
                || terms.get(0).exercises().last() == 0) {
            throw new InvalidInputException(
                    "product must be a swaption or bermudan_swaption that has not expired, under a rate model");
        }
        return List.copyOf(Coterminals.of(
                terms.get(0), market.stream().map(RateQuote.class::cast).toList(), model.model()));
    }

    /** A first guess: a table with a row for each quote's expiry. */
    private static Grid volsToEachExpiry(List<Quote> quotes) {
        GridBuilder table = new GridBuilder();
        quotes.stream()
                .map(RateQuote.class::cast)
                .forEach(quote -> table.row(quote.quoting().first().expiry(), quote.normalVol()));
        return quotes.size() > 1 ? table.build() : table.build().slice(0, 1, 1, 2);
    }

    /** The market model's fit is its caplet volatilities, by reset time. With no volatility given, the shape is flat. */
    private static Fit bootstrap(
            ParsedBlock start, Input table, Options options, Optional<ParsedBlock> bermudan, Job job) {
        if (!options.fixed().isEmpty()) {
            throw new InvalidInputException("fixed is given, but an lmm fits only its caplet_vols");
        }
        Function<Grid, ParsedBlock> withVols =
                vols -> start.overriddenBy(ParsedBlock.of(List.of(LmmBlock.CAPLET_VOLS.name()), List.of(vols)));
        boolean shaped = Stream.of("vol", "abcd", "caplet_vols")
                .anyMatch(key -> !start.value(key).isBlank());
        ModelBlock model = InvalidInputException.within(
                "model", () -> ModelBlock.of(shaped ? start : withVols.apply(Grid.of(0.2))));
        List<Quote> quotes = quotes(table, model, options, bermudan);
        List<RateQuote> swaptions = quotes.stream().map(RateQuote.class::cast).toList();
        // The forwards are laid on every quote's periods.
        List<AccrualPeriod> periods = swaptions.stream()
                .flatMap(quote -> quote.quoting().accruals().stream())
                .distinct()
                .sorted(Comparator.comparingDouble(AccrualPeriod::start))
                .toList();
        ForwardRates fitted = LmmBootstrap.of(model.model().alignedTo(periods), swaptions, job);
        List<SwapLegs> legs =
                swaptions.stream().map(quote -> quote.quoting().onlyLegs()).toList();
        int end =
                legs.stream().mapToInt(leg -> fitted.periodsTo(leg.end())).max().orElse(0);
        // With no shape to keep, the forwards before the first quote take its volatility.
        int first = shaped
                ? 0
                : legs.stream()
                        .mapToInt(leg -> fitted.periodsTo(leg.get(0).start()))
                        .min()
                        .orElse(0);
        GridBuilder vols = new GridBuilder();
        IntStream.range(0, Math.max(2, end))
                .forEach(i -> vols.row(
                        fitted.periods().time(i),
                        Double.parseDouble(Decimals.rounded(
                                fitted.capletVols().get(Math.max(Math.max(1, first), i)), 12))));
        return judged(withVols.apply(vols.build()), quotes, options);
    }

    private static Fit judged(ParsedBlock fitted, List<Quote> quotes, Options options) {
        Quote.Prices prices = new Quote.Prices(Models.FAMILY.build(fitted));
        return new Fit(
                fitted,
                quotes.stream().map(quote -> quote.error(prices)).toList(),
                options.maxError().orElse(prices.model().assets() == 0 ? 0.1 : 0.01));
    }
}
