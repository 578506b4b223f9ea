package org.montecell.catalogue.schema.model;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.montecell.catalogue.block.BlockType;
import org.montecell.catalogue.block.ParsedBlock;
import org.montecell.catalogue.cell.Field;
import org.montecell.catalogue.cell.Grid;
import org.montecell.catalogue.cell.Input;
import org.montecell.catalogue.schema.key.Curves;
import org.montecell.catalogue.schema.key.Keys;
import org.montecell.catalogue.schema.key.Slips;
import org.montecell.finance.market.AssetMarket;
import org.montecell.finance.market.Interpolation;
import org.montecell.finance.market.RateCurve;
import org.montecell.finance.market.VolCurve;
import org.montecell.finance.market.VolSurface;
import org.montecell.finance.model.Model;
import org.montecell.finance.model.asset.BlackScholes;
import org.montecell.finance.model.asset.MultiAssetBlackScholes;
import org.montecell.finance.model.asset.diffusion.Bachelier;
import org.montecell.finance.model.asset.diffusion.Cev;
import org.montecell.finance.model.asset.diffusion.Displaced;
import org.montecell.finance.model.asset.diffusion.Heston;
import org.montecell.finance.model.asset.diffusion.HestonVariance;
import org.montecell.finance.model.asset.diffusion.LocalVol;
import org.montecell.finance.model.asset.jump.Kou;
import org.montecell.finance.model.asset.jump.Merton;
import org.montecell.finance.model.asset.jump.NormalInverseGaussian;
import org.montecell.finance.model.asset.jump.VarianceGamma;
import org.montecell.math.check.InvalidInputException;
import org.montecell.math.correlation.CorrelationMatrix;

/** The blocks of the equity and FX models. */
final class AssetModels {
    private static final Field<VolCurve> VOL = vol(
                    "The volatility as a decimal, or a table of time and implied volatility.", "0.2")
            .warningOf(Slips.HIGH_VOL);
    private static final Field<Interpolation> INTERPOLATION = Field.withDefault(
            "interpolation",
            "linear",
            "How total variance runs between the times of a vol table: linear or monotone_cubic.",
            input -> input.keyword(Interpolation.class));
    private static final Field<RateCurve> DIVIDEND = Field.withDefault(
                    "dividend", "0", "The dividend yield or foreign rate, or a table of time and yield.", Curves::rates)
            .warningOf(Slips.DIVIDEND);
    private static final Field<Optional<Curves.Points>> FORWARDS = Field.<Curves.Points>optional(
                    "forwards", "A table of time and forward price, in place of the dividend.", input -> {
                        if (!Curves.isTable(input)) {
                            throw new InvalidInputException(
                                    "forwards must be a table of time and forward price, such as [[1, 103], [2, 105]]");
                        }
                        return Curves.points(input);
                    })
            .warningOf(ModelSlips.FORWARDS);

    private static final Field<double[]> SPOTS = Field.required(
                    "spot", "The asset's price today, or a list of several assets' prices.", Input::numbers)
            .withExample("100");
    private static final Field<Input> VOLS = Field.<Input>required(
                    "vol", VOL.help() + " For several assets, a list.", input -> input)
            .withExample("0.2")
            .warningOf(Slips.ASSET_VOL);
    private static final Field<Input> DIVIDENDS = Field.<Input>withDefault(
                    "dividend", "0", DIVIDEND.help() + " For several assets, a list.", input -> input)
            .warningOf(Slips.DIVIDEND);
    private static final Field<Optional<IntFunction<CorrelationMatrix>>> CORRELATION = Field.optional(
            "correlation", "For several assets: a matrix, or one number for every pair.", Keys::correlation);

    private static final Field<Double> V0 = Keys.number(
                    "v0", "The variance today: 0.04 for a volatility of 20%.", "0.04")
            .warningOf(ModelSlips.VARIANCE);
    private static final Field<Double> KAPPA = Keys.number("kappa", "The speed at which the variance reverts.", "1.5");
    private static final Field<Double> THETA =
            Keys.number("theta", "The variance that it reverts to.", "0.04").warningOf(ModelSlips.VARIANCE);
    private static final Field<Double> XI =
            Keys.number("xi", "The volatility of the variance.", "0.5").warningOf(Slips.percentageFrom(10));
    private static final Field<Double> RHO =
            Keys.number("rho", "The correlation of the asset and its variance.", "-0.7");
    private static final Field<Double> JUMP_RATE =
            Keys.number("jump_rate", "The expected number of jumps a year.", "1");
    private static final Field<Double> JUMP_MEAN = Keys.number(
                    "jump_mean", "The mean of the log of a jump factor.", "-0.1")
            .warningOf(Slips.percentageFrom(5));
    private static final Field<Double> JUMP_VOL = Keys.number(
                    "jump_vol", "The standard deviation of the log of a jump factor.", "0.15")
            .warningOf(Slips.HIGH_VOL);
    private static final Field<Double> UP_PROBABILITY =
            Keys.number("up_probability", "The chance that a jump is upwards.", "0.4");
    private static final Field<Double> UP_DECAY =
            Keys.number("up_decay", "One over the mean rise in the log price. Above 1.", "10");
    private static final Field<Double> DOWN_DECAY = Keys.number(
                    "down_decay", "One over the mean fall in the log price.", "5")
            .warningOf(ModelSlips.JUMP_DECAY);
    private static final Field<Double> CLOCK_VOL =
            Keys.number("vol", "The volatility on the gamma clock.", "0.12").warningOf(Slips.HIGH_VOL);
    private static final Field<Double> NU = Keys.number("nu", "The variance of the clock after a year.", "0.2");
    private static final Field<Double> CLOCK_DRIFT = Keys.number(
                    "theta", "The drift on the gamma clock, which sets the skew.", "-0.14")
            .warningOf(Slips.percentageFrom(5));
    private static final Field<Double> ALPHA = Keys.number("alpha", "How fast the tails fall.", "15");
    private static final Field<Double> ASYMMETRY = Keys.number("beta", "The asymmetry of the tails.", "-5");
    private static final Field<Double> DELTA = Keys.number("delta", "The scale, a year.", "0.5");
    private static final Field<VolCurve> CEV_VOL = vol(
                    "The diffusion is vol·S^beta. A number, or a table of time and root-mean-square value.", "2")
            .warningOf(ModelSlips.CEV_VOL);
    private static final Field<Double> BETA =
            Keys.number("beta", "The elasticity, at most 1. The price is absorbed at 0.", "0.5");
    private static final Field<VolCurve> SHIFTED_VOL = vol(
                    "The volatility of the price plus the shift, or a table of time and that.", "0.1")
            .warningOf(Slips.HIGH_VOL);
    private static final Field<Double> SHIFT =
            Keys.number("shift", "The price plus this is lognormal. It grows as the forward does.", "100");
    private static final Field<VolCurve> NORMAL_VOL = vol(
                    "The volatility in units of the price, or a table of time and root-mean-square value.", "20")
            .warningOf(ModelSlips.BACHELIER_VOL);
    private static final Field<VolSurface> SURFACE = Field.required(
                    "surface",
                    "Local, not implied, volatilities: asset prices along the first row and times down the first column.",
                    Curves::surface)
            .withExample("[[0, 80, 100, 120], [0, 0.26, 0.2, 0.18], [2, 0.24, 0.2, 0.19]]")
            .warningOf(ModelSlips.SURFACE);

    static final List<BlockType<Model>> ALL = List.of(
            new BlockType<>(
                    "black_scholes",
                    "One lognormal asset, or several that are correlated.",
                    List.of(SPOTS, VOLS, Keys.RATE, DIVIDENDS, FORWARDS, CORRELATION, INTERPOLATION),
                    AssetModels::blackScholes),
            type(
                    "heston",
                    "Stochastic variance that reverts to a mean.",
                    List.of(V0, KAPPA, THETA, XI, RHO),
                    block -> new Heston(
                            market(block),
                            new HestonVariance(
                                    block.get(V0), block.get(KAPPA), block.get(THETA), block.get(XI), block.get(RHO)))),
            type(
                    "merton",
                    "Black-Scholes with lognormal jumps.",
                    List.of(VOL, JUMP_RATE, JUMP_MEAN, JUMP_VOL, INTERPOLATION),
                    block -> new Merton(
                            market(block),
                            curve(block, VOL),
                            block.get(JUMP_RATE),
                            block.get(JUMP_MEAN),
                            block.get(JUMP_VOL))),
            type(
                    "kou",
                    "Black-Scholes with double-exponential jumps.",
                    List.of(VOL, JUMP_RATE, UP_PROBABILITY, UP_DECAY, DOWN_DECAY, INTERPOLATION),
                    block -> new Kou(
                            market(block),
                            curve(block, VOL),
                            block.get(JUMP_RATE),
                            block.get(UP_PROBABILITY),
                            block.get(UP_DECAY),
                            block.get(DOWN_DECAY))),
            type(
                    "variance_gamma",
                    "A Brownian motion on a gamma clock.",
                    List.of(CLOCK_VOL, NU, CLOCK_DRIFT),
                    block -> new VarianceGamma(
                            market(block), block.get(CLOCK_VOL), block.get(NU), block.get(CLOCK_DRIFT))),
            type(
                    "nig",
                    "Normal inverse Gaussian: a Brownian motion on an inverse Gaussian clock.",
                    List.of(ALPHA, ASYMMETRY, DELTA),
                    block -> new NormalInverseGaussian(
                            market(block), block.get(ALPHA), block.get(ASYMMETRY), block.get(DELTA))),
            type(
                    "cev",
                    "Constant elasticity of variance.",
                    List.of(CEV_VOL, BETA, INTERPOLATION),
                    block -> new Cev(market(block), curve(block, CEV_VOL), block.get(BETA))),
            type(
                    "displaced",
                    "A shifted lognormal asset.",
                    List.of(SHIFTED_VOL, SHIFT, INTERPOLATION),
                    block -> new Displaced(market(block), curve(block, SHIFTED_VOL), block.get(SHIFT))),
            type(
                    "bachelier",
                    "A normal asset, whose price may be negative.",
                    List.of(NORMAL_VOL, INTERPOLATION),
                    block -> new Bachelier(market(block), curve(block, NORMAL_VOL))),
            type(
                    "local_vol",
                    "Volatility that depends on time and on the price.",
                    List.of(SURFACE),
                    block -> new LocalVol(market(block), block.get(SURFACE))));

    private AssetModels() {}

    private static Field<VolCurve> vol(String help, String example) {
        return Field.required("vol", help, Curves::vols).withExample(example);
    }

    /** A model of one asset, with the keys of its market before its own. */
    private static BlockType<Model> type(
            String name, String summary, List<Field<?>> own, Function<ParsedBlock, Model> builder) {
        return new BlockType<>(
                name,
                summary,
                Stream.of(List.<Field<?>>of(Keys.SPOT, Keys.RATE, DIVIDEND), own, List.<Field<?>>of(FORWARDS))
                        .flatMap(List::stream)
                        .toList(),
                builder);
    }

    private static VolCurve curve(ParsedBlock block, Field<VolCurve> key) {
        return block.get(key).interpolatedBy(block.get(INTERPOLATION));
    }

    private static AssetMarket market(ParsedBlock block) {
        RateCurve dividend = block.get(DIVIDEND);
        Optional<Curves.Points> forwards = block.get(FORWARDS);
        if (forwards.isEmpty()) {
            return new AssetMarket(block.get(Keys.SPOT), block.get(Keys.RATE), dividend, Optional.empty());
        }
        if (!dividend.isFlat() || dividend.forwardRate(0) != 0) {
            throw new InvalidInputException("dividend and forwards are both given, but either one fixes the other");
        }
        return AssetMarket.ofForwards(
                block.get(Keys.SPOT),
                block.get(Keys.RATE),
                forwards.get().times(),
                forwards.get().array());
    }

    private static Model blackScholes(ParsedBlock block) {
        double[] spots = block.get(SPOTS);
        Optional<IntFunction<CorrelationMatrix>> correlation = block.get(CORRELATION);
        if (spots.length <= 1) {
            if (correlation.isPresent() && !block.value(CORRELATION.name()).equals(Grid.of(1))) {
                throw new InvalidInputException("correlation is given, but spot has only one asset");
            }
            return new BlackScholes(market(block), curve(block, VOL));
        }
        if (correlation.isEmpty() || block.get(FORWARDS).isPresent()) {
            throw new InvalidInputException(
                    "spot has " + spots.length
                            + " assets, which need a correlation (0 if they are independent), and take dividend and not forwards");
        }
        block.get(INTERPOLATION);
        double[] vols = Keys.oneForEach(block.get(VOLS), spots.length, "assets");
        double[] dividends = Keys.oneForEach(block.get(DIVIDENDS), spots.length, "assets");
        RateCurve rate = block.get(Keys.RATE);
        return new MultiAssetBlackScholes(
                IntStream.range(0, spots.length)
                        .mapToObj(i -> new BlackScholes(
                                new AssetMarket(spots[i], rate, RateCurve.flat(dividends[i]), Optional.empty()),
                                VolCurve.flat(vols[i])))
                        .toList(),
                correlation.get().apply(spots.length));
    }
}
