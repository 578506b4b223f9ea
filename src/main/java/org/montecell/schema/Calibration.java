package org.montecell.schema;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.montecell.analytic.calibration.LeastSquaresFit;
import org.montecell.analytic.calibration.Quote;
import org.montecell.block.Block;
import org.montecell.block.BlockType;
import org.montecell.cell.Field;
import org.montecell.cell.Grid;
import org.montecell.cell.Input;
import org.montecell.cell.Words;
import org.montecell.execution.Job;
import org.montecell.numerics.Decimals;
import org.montecell.numerics.InvalidInputException;
import org.montecell.numerics.Require;

/** Fits the keys of a model block to a table of quotes. */
public final class Calibration {
    private static final int MAX_QUOTES = 2000;

    private static final Field<List<String>> FIXED = Field.withDefault(
            "fixed",
            "",
            "A list of keys that keep the model's values.",
            input -> input.texts().stream().map(Words::normalise).toList());
    private static final Field<Double> MAX_ERROR = Field.withDefault(
            "max_error",
            "0.01",
            "A fit is refused if its root-mean-square error in implied volatility is above this.",
            input -> Require.positive(input.name(), input.number()));
    private static final Field<Boolean> REPORT = Field.withDefault(
            "report",
            "false",
            "Gives a table of the model, its errors and each quote's, and refuses no fit.",
            Input::truth);

    /** How to calibrate. */
    public record Options(List<String> fixed, double maxError, boolean report) {}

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
    public record Fit(Block model, List<Double> errors) {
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
    private static final LeastSquaresFit.Range JUMP_RATE = range("jump_rate", 1e-4, 50, 0.5);

    private static final Map<String, List<LeastSquaresFit.Range>> RANGES = new TreeMap<>(Map.of(
            "black_scholes", List.of(DIFFUSION),
            "heston",
                    List.of(
                            range("v0", 1e-5, 4, 0.05),
                            range("kappa", 1e-3, 30, 2),
                            range("theta", 1e-5, 4, 0.05),
                            range("xi", 1e-3, 6, 0.6),
                            range("rho", -0.999, 0.999, -0.5)),
            "merton", List.of(DIFFUSION, JUMP_RATE, range("jump_mean", -2, 1, -0.15), range("jump_vol", 1e-3, 2, 0.2)),
            "kou",
                    List.of(
                            DIFFUSION,
                            JUMP_RATE,
                            range("up_probability", 0, 1, 0.3),
                            range("up_decay", 1.05, 200, 15),
                            range("down_decay", 0.2, 200, 7)),
            "variance_gamma", List.of(DIFFUSION, range("nu", 1e-3, 10, 0.3), range("theta", -3, 3, -0.1)),
            "nig", List.of(range("alpha", 1, 300, 10), range("beta", -150, 150, -3), range("delta", 1e-3, 20, 0.4))));

    private Calibration() {}

    private static LeastSquaresFit.Range range(String name, double low, double high, double typical) {
        return new LeastSquaresFit.Range(name, low, high, typical);
    }

    /** The keys to be fitted may be left out of {@code start}. */
    public static Fit fit(Block start, Input table, Options options, Job job) {
        String type = InvalidInputException.within(
                "model", () -> Models.FAMILY.typeOf(start).name());
        List<LeastSquaresFit.Range> all = RANGES.get(type);
        if (all == null) {
            throw new InvalidInputException(
                    "model is " + type + ", but only these can be calibrated: " + String.join(", ", RANGES.keySet()));
        }
        options.fixed().forEach(key -> Words.choose("the fixed key", key, all, LeastSquaresFit.Range::name));
        List<LeastSquaresFit.Range> free = all.stream()
                .filter(range -> !options.fixed().contains(range.name()))
                .toList();
        if (free.isEmpty()) {
            throw new InvalidInputException("fixed lists every key, so there is nothing to fit");
        }
        Function<double[], Block> withValues = values -> start.overriddenBy(Block.of(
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
        Require.that(
                quotes.size() <= MAX_QUOTES,
                "the number of quotes",
                quotes.size(),
                "be within the limit of " + MAX_QUOTES);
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
        Block fitted = withValues.apply(Arrays.stream(best)
                .map(value -> Double.parseDouble(Decimals.rounded(value, 10)))
                .toArray());
        Quote.Prices prices = new Quote.Prices(Models.FAMILY.build(fitted));
        return new Fit(fitted, quotes.stream().map(quote -> quote.error(prices)).toList());
    }
}
