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
import org.montecell.execution.Job;
import org.montecell.finance.calibration.LmmBootstrap;
import org.montecell.finance.calibration.Quote;
import org.montecell.finance.calibration.RateQuote;
import org.montecell.finance.market.libor.ForwardRates;
import org.montecell.finance.model.Model;
import org.montecell.finance.product.Leg;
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

    /** How to calibrate. */
    public record Options(List<String> fixed, Optional<Double> maxError, boolean report) {}

    public static final BlockType<Options> OPTIONS = new BlockType<>(
            "calibration",
            "How MC.CALIBRATE fits a model.",
            List.of(MAX_ERROR, FIXED, REPORT),
            block -> new Options(block.get(FIXED), block.get(MAX_ERROR), block.get(REPORT)));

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

    /** The keys to be fitted may be left out of {@code start}. */
    public static Fit fit(ParsedBlock start, Input table, Options options, Job job) {
        BlockType<Model> type = InvalidInputException.within("model", () -> Models.FAMILY.typeOf(start));
        if (type.equals(LmmBlock.TYPE)) {
            return bootstrap(start, table, options, job);
        }
        List<LeastSquaresFit.Range> all = ranges(type);
        if (all.isEmpty()) {
            throw new InvalidInputException("model is " + type.name() + ", but only these can be calibrated: lmm, "
                    + Models.FAMILY.types().stream()
                            .filter(other -> !ranges(other).isEmpty())
                            .map(BlockType::name)
                            .sorted()
                            .collect(Collectors.joining(", ")));
        }
        options.fixed().forEach(key -> Words.choose("the fixed key", key, all, LeastSquaresFit.Range::name));
        List<LeastSquaresFit.Range> free = all.stream()
                .filter(range -> !options.fixed().contains(range.name()))
                .toList();
        if (free.isEmpty()) {
            throw new InvalidInputException("fixed lists every key, so there is nothing to fit");
        }
        Function<double[], ParsedBlock> withValues = values -> start.overriddenBy(ParsedBlock.of(
                free.stream().map(LeastSquaresFit.Range::name).toList(),
                Arrays.stream(values).mapToObj(Grid::of).toList()));
        double[] first = InvalidInputException.within(
                "model",
                () -> free.stream()
                        .mapToDouble(range -> start.get(Field.optional(range.name(), "", Input::number))
                                .orElse(range.typical()))
                        .toArray());
        List<Quote> quotes = Quotes.read(
                table, InvalidInputException.within("model", () -> Models.FAMILY.build(withValues.apply(first))));

        Function<ToDoubleBiFunction<Quote, Quote.Prices>, LeastSquaresFit> search = error -> new LeastSquaresFit(
                free,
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

    /** The market model's fit is its caplet volatilities, by reset time. With no volatility given, the shape is flat. */
    private static Fit bootstrap(ParsedBlock start, Input table, Options options, Job job) {
        if (!options.fixed().isEmpty()) {
            throw new InvalidInputException("fixed is given, but an lmm fits only its caplet_vols");
        }
        Function<Grid, ParsedBlock> withVols =
                vols -> start.overriddenBy(ParsedBlock.of(List.of(LmmBlock.CAPLET_VOLS.name()), List.of(vols)));
        boolean shaped = Stream.of("vol", "abcd", "caplet_vols")
                .anyMatch(key -> !start.value(key).isBlank());
        Model model = InvalidInputException.within(
                "model", () -> Models.FAMILY.build(shaped ? start : withVols.apply(Grid.of(0.2))));
        List<Quote> quotes = Quotes.read(table, model);
        List<RateQuote> swaptions = quotes.stream().map(RateQuote.class::cast).toList();
        ForwardRates fitted = LmmBootstrap.of(model.forwardRates().orElseThrow(), swaptions, job);
        List<Leg> legs =
                swaptions.stream().map(quote -> quote.quoting().onlyLeg()).toList();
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
                        i * fitted.tenor(),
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
