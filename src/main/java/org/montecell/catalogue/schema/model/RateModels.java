package org.montecell.catalogue.schema.model;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.montecell.catalogue.block.BlockType;
import org.montecell.catalogue.block.ParsedBlock;
import org.montecell.catalogue.cell.Field;
import org.montecell.catalogue.cell.Grid;
import org.montecell.catalogue.cell.Input;
import org.montecell.catalogue.schema.key.Curves;
import org.montecell.catalogue.schema.key.Keys;
import org.montecell.catalogue.schema.key.Slips;
import org.montecell.catalogue.schema.key.Times;
import org.montecell.finance.market.RateCurve;
import org.montecell.finance.market.Schedule;
import org.montecell.finance.market.StepCurve;
import org.montecell.finance.model.Model;
import org.montecell.finance.model.rate.Cir;
import org.montecell.finance.model.rate.CurveModel;
import org.montecell.finance.model.rate.GaussianFactors;
import org.montecell.finance.model.rate.HullWhite;
import org.montecell.finance.model.rate.Vasicek;
import org.montecell.finance.model.rate.hjm.FieldCovariance;
import org.montecell.finance.model.rate.hjm.Hjm;
import org.montecell.finance.model.rate.hjm.HjmField;
import org.montecell.finance.model.rate.hjm.Loading;
import org.montecell.math.check.InvalidInputException;
import org.montecell.math.check.Require;
import org.montecell.math.correlation.CorrelationMatrix;

/** The blocks of the short-rate and HJM models. */
final class RateModels {
    static final Field<RateCurve> CURVE = Field.required(
                    "rate",
                    "Today's curve: a continuously compounded rate, a table of time and zero rate, or a curve from quotes.",
                    Curves::rates)
            .withExample("0.04")
            .warningOf(Slips.ZERO_RATES);

    private static final Field<Input> R0 = list(
                    "r0", "The short rate today. For several factors, which add up, a list.", "0.03")
            .warningOf(Slips.RATE);
    private static final Field<Input> SPEED = list("speed", "The speed of mean reversion, or a list by factor.", "0.3")
            .warningOf(ModelSlips.SPEED);
    private static final Field<Input> MEAN = list(
                    "mean",
                    "The rate that it reverts to, a list by factor, or a table of time and the mean up to then, with a column for each factor.",
                    "0.05")
            .warningOf(Slips.PILLARS.or(Slips.RATE));
    private static final Field<Input> VOL = list(
                    "vol", "The volatility in units of the rate, such as 0.01, or a list by factor.", "0.01")
            .warningOf(Slips.NORMAL_RATE_VOL);
    private static final Field<Input> FITTED_VOL = list(
                    "vol",
                    "The volatility in units of the rate, such as 0.01, a list by factor, or two or more rows of time and the volatility up to then.",
                    "0.01")
            .warningOf(Slips.NORMAL_RATE_VOL);
    private static final Field<Input> CIR_VOL = list(
                    "vol", "The diffusion is vol·√r. For several independent factors, a list.", "0.1")
            .warningOf(Slips.percentageFrom(1.5));
    private static final Field<IntFunction<CorrelationMatrix>> CORRELATION = Field.withDefault(
            "correlation", "0", "Of several factors: a matrix, or one number for every pair.", Keys::correlation);

    private static final Field<Optional<Input>> HJM_VOL = Field.<Input>optional(
                    "vol", "Each factor's volatility of the nearest forward rate.", input -> input)
            .withExample("0.01")
            .warningOf(ModelSlips.HJM_VOL);
    private static final Field<Optional<Input>> DECAY = Field.<Input>optional(
                    "decay",
                    "Each factor's volatility falls as exp(-decay·time to maturity). Default 0.",
                    input -> input)
            .withExample("0.1");
    private static final Field<Optional<List<Loading>>> LOADINGS = Field.optional(
                    "loadings",
                    "In place of vol and decay: a table of time to maturity, and a column of volatilities for each factor.",
                    RateModels::loadings)
            .warningOf(ModelSlips.HJM_VOL);
    private static final Field<Boolean> PROPORTIONAL = Field.withDefault(
            "proportional", "false", "Whether each volatility is multiplied by the forward rate.", Input::truth);
    private static final Field<Double> FIELD_VOL =
            Keys.number("vol", "The volatility of every forward rate.", "0.01").warningOf(Slips.NORMAL_RATE_VOL);
    private static final Field<Double> FIELD_DECAY =
            Keys.number("decay", "Two forward rates have correlation exp(-decay·gap between their maturities).", "0.5");
    private static final Field<OptionalInt> MODES =
            Keys.optionalCount("modes", "The number of Fourier modes. Default: enough for the product.", 0);

    static final List<BlockType<Model>> ALL = List.of(
            new BlockType<>(
                    "vasicek",
                    "A normal short rate that reverts to a mean.",
                    List.of(R0, SPEED, MEAN, VOL, CORRELATION),
                    RateModels::vasicek),
            new BlockType<>(
                    "cir",
                    "A square-root short rate, which is never negative.",
                    List.of(R0, SPEED, MEAN, CIR_VOL),
                    RateModels::cir),
            new BlockType<>(
                    "ho_lee",
                    "A normal short rate with no mean reversion, fitted to the curve.",
                    List.of(CURVE, FITTED_VOL, CORRELATION),
                    block -> hullWhite(block, new Input(SPEED.name(), Grid.of(0)))),
            new BlockType<>(
                    "hull_white",
                    "A normal short rate that reverts, fitted to the curve.",
                    List.of(CURVE, SPEED, FITTED_VOL, CORRELATION),
                    block -> hullWhite(block, block.get(SPEED))),
            new BlockType<>(
                    "hjm",
                    "The whole forward curve, driven by independent factors.",
                    List.of(CURVE, HJM_VOL, DECAY, LOADINGS, PROPORTIONAL),
                    RateModels::hjm),
            new BlockType<>(
                    "hjm_field",
                    "Forward rates that decorrelate with the gap between them, in Fourier modes.",
                    List.of(CURVE, FIELD_VOL, FIELD_DECAY, MODES),
                    block -> new HjmField(
                            block.get(CURVE),
                            new FieldCovariance(block.get(FIELD_VOL), block.get(FIELD_DECAY)),
                            block.get(MODES))),
            new BlockType<>(
                    "curves",
                    "Rates that do not move: today's curves alone.",
                    List.of(CURVE),
                    block -> new CurveModel(block.get(CURVE))));

    private RateModels() {}

    private static Field<Input> list(String name, String help, String example) {
        return Field.<Input>required(name, help, input -> input).withExample(example);
    }

    /** The number of factors is the length of the longest list. */
    private static int count(Input... lists) {
        return Arrays.stream(lists).mapToInt(list -> list.numbers().length).reduce(1, Math::max);
    }

    private static List<Double> byFactor(Input input, int count) {
        return Arrays.stream(Keys.oneForEach(input, count, "factors")).boxed().toList();
    }

    /** The factors add up, so one number for them all would silently be multiplied. */
    private static List<Double> summands(Input input, int count) {
        Require.that(
                input.numbers().length == count,
                "the length of " + input.name(),
                input.numbers().length,
                "be the number of factors, " + count + ", since they add up");
        return byFactor(input, count);
    }

    private static GaussianFactors factors(ParsedBlock block, Input speeds, int count) {
        return new GaussianFactors(
                byFactor(speeds, count),
                byFactor(block.get(VOL), count),
                block.get(CORRELATION).apply(count));
    }

    private static Model hullWhite(ParsedBlock block, Input speeds) {
        Input vol = block.get(FITTED_VOL);
        if (!Curves.isTable(vol) || vol.cells().grid().rows() < 2) {
            return new HullWhite(block.get(CURVE), factors(block, speeds, count(speeds, vol)));
        }
        Require.that(count(speeds) == 1, "the length of speed", count(speeds), "be 1 where vol is a table");
        Curves.Points table = Curves.points(vol);
        return new HullWhite(
                block.get(CURVE),
                new GaussianFactors(
                        byFactor(speeds, 1),
                        table.values(),
                        block.get(CORRELATION).apply(1),
                        table.times()));
    }

    private static Model vasicek(ParsedBlock block) {
        int count = count(block.get(R0), block.get(SPEED), block.get(VOL));
        return new Vasicek(
                summands(block.get(R0), count), means(block.get(MEAN), count), factors(block, block.get(SPEED), count));
    }

    private static Model cir(ParsedBlock block) {
        int count = count(block.get(R0), block.get(SPEED), block.get(CIR_VOL));
        return Cir.of(
                summands(block.get(R0), count),
                byFactor(block.get(SPEED), count),
                means(block.get(MEAN), count),
                byFactor(block.get(CIR_VOL), count));
    }

    private static List<StepCurve> means(Input input, int count) {
        Grid grid = input.cells().grid();
        if (grid.columns() == 1 || (grid.rows() == 1 && !input.isWrittenAsRows())) {
            return summands(input, count).stream()
                    .map(level -> new StepCurve(Schedule.of(input.name(), 1), List.of(level)))
                    .toList();
        }
        Require.that(
                grid.columns() == count + 1,
                "the number of columns of mean",
                grid.columns(),
                "be " + (count + 1) + ": the time, and one for each factor");
        return columns(input, StepCurve::new);
    }

    private static List<Loading> loadings(Input input) {
        Require.that(
                input.cells().grid().columns() > 1,
                "the number of columns of loadings",
                input.cells().grid().columns(),
                "be at least 2: the time, and one for each factor");
        return columns(input, Loading.Tabulated::new);
    }

    /** Something from the times in a table's first column, with each of its other columns. */
    private static <T> List<T> columns(Input table, BiFunction<Schedule, List<Double>, T> make) {
        Input cells = table.cells();
        Schedule times = Times.firstColumn(cells, 0);
        return IntStream.range(1, cells.grid().columns())
                .mapToObj(column -> make.apply(
                        times,
                        IntStream.range(0, times.size())
                                .mapToObj(row -> cells.numberAt(row, column))
                                .toList()))
                .toList();
    }

    private static Model hjm(ParsedBlock block) {
        Optional<List<Loading>> table = block.get(LOADINGS);
        if (table.isPresent()
                ? block.get(HJM_VOL).isPresent() || block.get(DECAY).isPresent()
                : block.get(HJM_VOL).isEmpty()) {
            throw new InvalidInputException("it needs either vol, with decay, or else loadings");
        }
        return new Hjm(
                block.get(CURVE),
                table.orElseGet(() -> {
                    Input decay = block.get(DECAY).orElse(new Input(DECAY.name(), Grid.of(0)));
                    int count = count(block.get(HJM_VOL).orElseThrow(), decay);
                    return Loading.exponentials(
                            byFactor(block.get(HJM_VOL).orElseThrow(), count), byFactor(decay, count));
                }),
                block.get(PROPORTIONAL));
    }
}
