package org.montecell.catalogue.schema.model;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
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
import org.montecell.finance.model.rate.RateModel;
import org.montecell.finance.model.rate.lmm.LiborMarketModel;
import org.montecell.math.check.Decimals;
import org.montecell.math.check.InvalidInputException;
import org.montecell.math.check.Require;
import org.montecell.math.optimisation.LeastSquaresFit;

/** Fits the keys of a model block to a table of quotes. */
public final class Calibration {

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

    private static final LeastSquaresFit.Range DIFFUSION = range("vol", 1e-3, 3, 0.15);
    private static final LeastSquaresFit.Range RATE_VOL = range("vol", 1e-5, 0.3, 0.01);
    private static final LeastSquaresFit.Range JUMP_RATE = range("jump_rate", 1e-4, 50, 0.5);

    private static final Map<String, List<LeastSquaresFit.Range>> RANGES = new TreeMap<>(Map.of(
            "black_scholes",
            List.of(DIFFUSION),
            "ho_lee",
            List.of(RATE_VOL),
            "hull_white",
            List.of(range("speed", -0.2, 5, 0.05), RATE_VOL),
            "heston",
            List.of(
                    range("v0", 1e-5, 4, 0.05),
                    range("kappa", 1e-3, 30, 2),
                    range("theta", 1e-5, 4, 0.05),
                    range("xi", 1e-3, 6, 0.6),
                    range("rho", -0.999, 0.999, -0.5)),
            "merton",
            List.of(DIFFUSION, JUMP_RATE, range("jump_mean", -2, 1, -0.15), range("jump_vol", 1e-3, 2, 0.2)),
            "kou",
            List.of(
                    DIFFUSION,
                    JUMP_RATE,
                    range("up_probability", 0, 1, 0.3),
                    range("up_decay", 1.05, 200, 15),
                    range("down_decay", 0.2, 200, 7)),
            "variance_gamma",
            List.of(DIFFUSION, range("nu", 1e-3, 10, 0.3), range("theta", -3, 3, -0.1)),
            "nig",
            List.of(range("alpha", 1, 300, 10), range("beta", -150, 150, -3), range("delta", 1e-3, 20, 0.4))));

    private Calibration() {}

    private static LeastSquaresFit.Range range(String name, double low, double high, double typical) {
        return new LeastSquaresFit.Range(name, low, high, typical);
    }

    /** The keys to be fitted may be left out of {@code start}. */
    public static Fit fit(ParsedBlock start, Input table, Options options, Job job) {
        String type = InvalidInputException.within(
                "model", () -> Models.FAMILY.typeOf(start).name());
        if (type.equals(LmmBlock.TYPE.name())) {
            return bootstrap(start, table, options, job);
        }
        List<LeastSquaresFit.Range> all = RANGES.get(type);
        if (all == null) {
            throw new InvalidInputException("model is " + type + ", but only these can be calibrated: lmm, "
                    + String.join(", ", RANGES.keySet()));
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

        double[] best = new LeastSquaresFit(
                        free,
                        quotes.size(),
                        values -> {
                            Quote.Prices prices = new Quote.Prices(Models.FAMILY.build(withValues.apply(values)));
                            return quotes.stream()
                                    .mapToDouble(quote -> quote.approximateError(prices))
                                    .toArray();
                        },
                        job)
                .solve(first, 1e-5);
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
        LiborMarketModel model = (LiborMarketModel) InvalidInputException.within(
                "model", () -> Models.FAMILY.build(shaped ? start : withVols.apply(Grid.of(0.2))));
        List<Quote> quotes = Quotes.read(table, model);
        List<RateQuote> swaptions = quotes.stream().map(RateQuote.class::cast).toList();
        LiborMarketModel fitted = LmmBootstrap.of(model, swaptions, job);
        int end = swaptions.stream()
                .mapToInt(quote -> model.periodsTo(
                        LmmBootstrap.periods(quote.product()).dates().last()))
                .max()
                .orElse(0);
        // With no shape to keep, the forwards before the first quote take its volatility.
        int first = shaped
                ? 0
                : swaptions.stream()
                        .mapToInt(quote -> model.periodsTo(quote.product().expiry()))
                        .min()
                        .orElse(0);
        GridBuilder vols = new GridBuilder();
        IntStream.range(0, Math.max(2, end))
                .forEach(i -> vols.row(
                        i * model.tenor(),
                        Double.parseDouble(Decimals.rounded(
                                fitted.capletVols().get(Math.max(Math.max(1, first), i)), 12))));
        return judged(withVols.apply(vols.build()), quotes, options);
    }

    private static Fit judged(ParsedBlock fitted, List<Quote> quotes, Options options) {
        Quote.Prices prices = new Quote.Prices(Models.FAMILY.build(fitted));
        return new Fit(
                fitted,
                quotes.stream().map(quote -> quote.error(prices)).toList(),
                options.maxError().orElse(prices.model() instanceof RateModel ? 0.1 : 0.01));
    }
}
