package org.montecell.sweep;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Draws each type of model from a desk's range and, one time in five or so, from its edges. */
final class DrawnModels {
    static final double EDGE = 0.2;

    static final Map<String, Function<Dice, DrawnModel>> BY_TYPE = new TreeMap<>(Map.ofEntries(
            Map.entry(
                    "black_scholes",
                    dice -> asset(dice, "black_scholes", (spec, spot, vol) -> spec.with("vol", vols(dice, vol)))),
            Map.entry(
                    "heston",
                    dice -> asset(
                            dice,
                            "heston",
                            (spec, spot, vol) -> spec.with(
                                    "v0", Dice.rounded(vol * vol * dice.between(0.6, 1.5)),
                                    "kappa", dice.spanning(0.3, 4),
                                    "theta", Dice.rounded(vol * vol),
                                    "xi", Dice.rounded(vol * dice.between(0.5, 3)),
                                    "rho",
                                            dice.chance(EDGE)
                                                    ? dice.among(-0.99, -0.95, 0.6)
                                                    : dice.between(-0.85, 0.1)),
                            "xi",
                            "kappa",
                            "v0")),
            Map.entry(
                    "merton",
                    dice -> asset(
                            dice,
                            "merton",
                            (spec, spot, vol) -> spec.with(
                                    "vol",
                                    vols(dice, vol),
                                    "jump_rate",
                                    dice.spanning(0.1, 3),
                                    "jump_mean",
                                    dice.between(-0.2, 0.05),
                                    "jump_vol",
                                    dice.between(0.03, 0.2)),
                            "jump_rate",
                            "jump_vol")),
            Map.entry(
                    "kou",
                    dice -> asset(
                            dice,
                            "kou",
                            (spec, spot, vol) -> spec.with(
                                    "vol",
                                    vol,
                                    "jump_rate",
                                    dice.spanning(0.2, 3),
                                    "up_probability",
                                    dice.between(0.2, 0.6),
                                    "up_decay",
                                    dice.between(10, 40),
                                    "down_decay",
                                    dice.between(5, 25)),
                            "jump_rate",
                            "down_decay")),
            Map.entry(
                    "variance_gamma",
                    dice -> asset(
                            dice,
                            "variance_gamma",
                            (spec, spot, vol) -> spec.with(
                                    "vol",
                                    vol,
                                    "nu",
                                    dice.spanning(0.02, 0.4),
                                    "theta",
                                    Dice.rounded(vol * dice.between(-1.2, 0.2))),
                            "nu")),
            Map.entry(
                    "nig",
                    dice -> asset(
                            dice,
                            "nig",
                            (spec, spot, vol) -> {
                                double alpha = dice.between(8, 30);
                                return spec.with(
                                        "alpha",
                                        alpha,
                                        "beta",
                                        Dice.rounded(alpha * dice.between(-0.4, 0.1)),
                                        "delta",
                                        Dice.rounded(vol * vol * alpha));
                            },
                            "alpha")),
            Map.entry(
                    "cev",
                    dice -> asset(dice, "cev", (spec, spot, vol) -> {
                        double beta = dice.between(-0.5, 0.95);
                        return spec.with("vol", Dice.rounded(vol * StrictMath.pow(spot, 1 - beta)), "beta", beta);
                    })),
            Map.entry(
                    "displaced",
                    dice -> asset(
                            dice,
                            "displaced",
                            (spec, spot, vol) -> {
                                double share = dice.chance(EDGE) ? 1e-4 : dice.between(-0.3, 2);
                                return spec.with(
                                        "vol", Dice.rounded(vol / (1 + share)), "shift", Dice.rounded(share * spot));
                            },
                            "shift")),
            Map.entry(
                    "bachelier",
                    dice -> asset(dice, "bachelier", (spec, spot, vol) -> spec.with("vol", Dice.rounded(vol * spot)))),
            Map.entry(
                    "local_vol",
                    dice -> asset(
                            dice, "local_vol", (spec, spot, vol) -> spec.with("surface", surface(dice, spot, vol)))),
            Map.entry("sde", DrawnModels::sde),
            Map.entry(
                    "vasicek",
                    dice -> rates(
                            dice,
                            (level, vol) -> Spec.of(
                                    "vasicek",
                                    "r0",
                                    level,
                                    "speed",
                                    dice.spanning(0.03, 1),
                                    "mean",
                                    dice.between(0.01, 0.06),
                                    "vol",
                                    vol),
                            "speed",
                            "mean")),
            Map.entry(
                    "cir",
                    dice -> rates(
                            dice,
                            (level, vol) -> Spec.of(
                                    "cir",
                                    "r0",
                                    level,
                                    "speed",
                                    dice.spanning(0.05, 1),
                                    "mean",
                                    dice.between(0.02, 0.06),
                                    "vol",
                                    Dice.rounded(vol / Math.sqrt(level) * (dice.chance(EDGE) ? 2.5 : 1))),
                            "speed")),
            Map.entry("curves", dice -> rates(dice, (level, vol) -> Spec.of("curves", "rate", curve(dice, level, 5)))),
            Map.entry(
                    "ho_lee",
                    dice -> rates(dice, (level, vol) -> Spec.of("ho_lee", "rate", curve(dice, level, 5), "vol", vol))),
            Map.entry(
                    "hull_white",
                    dice -> rates(
                            dice,
                            (level, vol) -> dice.chance(0.3)
                                    ? Spec.of(
                                            "hull_white",
                                            "rate",
                                            curve(dice, level, 5),
                                            "speed",
                                            new double[] {dice.spanning(0.01, 0.1), dice.between(0.3, 1)},
                                            "vol",
                                            new double[] {vol, Dice.rounded(vol * dice.between(0.3, 1.2))},
                                            "correlation",
                                            dice.chance(EDGE) ? -0.99 : dice.between(-0.8, 0.3))
                                    : Spec.of(
                                            "hull_white",
                                            "rate",
                                            curve(dice, level, 5),
                                            "speed",
                                            dice.spanning(0.01, 0.5),
                                            "vol",
                                            vol),
                            "speed")),
            Map.entry(
                    "hjm",
                    dice -> rates(
                            dice,
                            (level, vol) -> dice.chance(0.3)
                                    ? Spec.of(
                                            "hjm",
                                            "rate",
                                            level,
                                            "vol",
                                            Dice.rounded(Math.min(0.3, vol / level)),
                                            "decay",
                                            dice.spanning(0.02, 0.3),
                                            "proportional",
                                            "true")
                                    : Spec.of(
                                            "hjm",
                                            "rate",
                                            curve(dice, level, 5),
                                            "vol",
                                            vol,
                                            "decay",
                                            dice.spanning(0.02, 0.5)),
                            "decay")),
            Map.entry(
                    "hjm_field",
                    dice -> rates(
                            dice,
                            (level, vol) -> Spec.of(
                                    "hjm_field",
                                    "rate",
                                    curve(dice, level, 5),
                                    "vol",
                                    vol,
                                    "decay",
                                    dice.spanning(0.03, 0.5)))),
            Map.entry(
                    "lmm",
                    dice -> rates(dice, (level, vol) -> {
                        double shift = dice.among(0.0, 0.02);
                        double black = Dice.rounded(Math.min(0.4, vol / (level + shift)));
                        Spec spec = Spec.of(
                                "lmm",
                                "forward",
                                dice.several(24, 0.9 * level, 1.1 * level),
                                "tenor",
                                dice.among(0.5, 1.0),
                                "vol",
                                dice.several(24, 0.9 * black, 1.1 * black),
                                "shift",
                                shift);
                        spec = dice.chance(EDGE)
                                ? spec.with("correlation", dice.between(0.5, 0.95))
                                : spec.with("beta", dice.spanning(0.02, 0.3));
                        return dice.chance(0.5) ? spec.with("factors", dice.from(1, 3)) : spec;
                    }))));

    private interface AssetKeys {
        Spec added(Spec market, double spot, double vol);
    }

    private DrawnModels() {}

    private static DrawnModel asset(Dice dice, String type, AssetKeys own, String... keys) {
        double spot = dice.chance(EDGE) ? dice.among(0.0001234, 0.0072, 1.16, 45_000.0) : dice.between(50, 150);
        double vol = dice.chance(EDGE) ? dice.spanning(0.01, 0.05) : dice.between(0.1, 0.45);
        Spec market = Spec.of(
                type, "spot", spot, "rate", curve(dice, dice.between(-0.01, 0.07), 1), "dividend", dividend(dice));
        return new DrawnModel(own.added(market, spot, vol), 1, spot, vol, List.of(keys));
    }

    /** Several lognormal assets, with one correlation. */
    static DrawnModel basket(Dice dice, int assets) {
        double[] spots = dice.several(assets, 85, 115);
        double[] vols = dice.several(assets, 0.1, 0.45);
        double lowest = -1.0 / (assets - 1);
        double correlation = dice.chance(EDGE)
                ? dice.among(0.999, 0.98, 0.95, 0.0, Dice.rounded(0.99 * lowest))
                : dice.between(0.6 * lowest, 0.9);
        double[][] matrix = new double[assets][assets];
        IntStream.range(0, assets).forEach(i -> Arrays.setAll(matrix[i], j -> i == j ? 1 : correlation));
        Spec spec = Spec.of(
                "black_scholes",
                "spot",
                spots,
                "vol",
                vols,
                "rate",
                dice.between(0, 0.06),
                "dividend",
                dice.several(assets, 0, 0.08),
                "correlation",
                matrix);
        return new DrawnModel(spec, assets, spots[0], vols[0], List.of());
    }

    /** A flat rate, or a table around it, perhaps humped, with pillars near multiples of a time. */
    private static Object curve(Dice dice, double level, double time) {
        double hump = dice.chance(0.3) ? 0.012 : 0.004;
        return dice.chance(0.7)
                ? (Object) level
                : table(dice, time, () -> Dice.rounded(level + dice.between(-hump, hump)));
    }

    /** At the edge, a yield that is tiny, or that starts abruptly. */
    private static Object dividend(Dice dice) {
        if (dice.chance(EDGE)) {
            double start = dice.between(0.1, 1);
            return dice.among(0.001, new double[][] {{start, 0}, {2 * start, dice.between(0.02, 0.05)}});
        }
        return dice.chance(0.4) ? 0 : dice.between(0, 0.06);
    }

    private static Object vols(Dice dice, double vol) {
        return dice.chance(0.8) ? (Object) vol : table(dice, 1, () -> Dice.rounded(vol * dice.between(0.92, 1.08)));
    }

    private static double[][] table(Dice dice, double time, DoubleSupplier value) {
        return DoubleStream.of(0.3, 1, 3)
                .mapToObj(k -> new double[] {Dice.rounded(k * time * dice.between(0.9, 1.1)), value.getAsDouble()})
                .toArray(double[][]::new);
    }

    private static double[][] surface(Dice dice, double spot, double vol) {
        double skew = dice.chance(0.3) ? 0 : dice.chance(EDGE) ? -0.5 : dice.between(-0.25, 0.05);
        double[] moves = {-2, -1, 0.1, 1, 2};
        double[][] surface = new double[3][moves.length + 1];
        surface[2][0] = 2;
        for (int j = 0; j < moves.length; j++) {
            surface[0][j + 1] = Dice.rounded(spot * StrictMath.exp(vol * moves[j]));
            surface[1][j + 1] = Dice.rounded(vol * StrictMath.exp(skew * moves[j]));
            surface[2][j + 1] = Dice.rounded(vol * StrictMath.exp(skew * moves[j] / 2));
        }
        if (skew == 0 || dice.chance(0.7)) {
            return surface;
        }
        // A day of news, which most steps would pass over.
        double day = dice.spanning(0.01, 1.5);
        double[][] spiked = {
            surface[0], surface[1], surface[1].clone(), surface[1].clone(), surface[1].clone(), surface[2]
        };
        for (int k = 0; k < 3; k++) {
            spiked[2 + k][0] = day + k / 256.0;
        }
        Arrays.setAll(spiked[3], j -> j == 0 ? spiked[3][0] : 3 * spiked[3][j]);
        return spiked;
    }

    /** A CEV model written out. See {@link #builtIn}. */
    private static DrawnModel sde(Dice dice) {
        double spot = dice.between(50, 150);
        double vol = dice.between(0.1, 0.3);
        double beta = dice.among(0.5, 1.0);
        String diffusion = Dice.rounded(vol * StrictMath.pow(spot, 1 - beta)) + "*MAX(S,0)^" + beta;
        return new DrawnModel(
                Spec.of(
                        "sde",
                        "states",
                        "S",
                        "initial",
                        spot,
                        "drift",
                        "R*S",
                        "diffusion",
                        diffusion,
                        "rate",
                        dice.between(0, 0.07)),
                1,
                spot,
                vol,
                List.of());
    }

    /** The same model under the name that most routes know. */
    static Spec builtIn(Spec model) {
        if (model.type().equals("sde")) {
            String[] numbers = model.keys().get("diffusion").toString().split("\\*.*\\^");
            Spec market = Spec.of(
                    "black_scholes",
                    "spot",
                    model.number("initial"),
                    "rate",
                    model.number("rate"),
                    "vol",
                    Double.valueOf(numbers[0]));
            return numbers[1].equals("1.0") ? market : market.as("cev").with("beta", Double.valueOf(numbers[1]));
        }
        if (model.keys().get("surface") instanceof double[][] surface && surface[1][1] == surface[1][2]) {
            return model.as("black_scholes").without("surface").with("vol", surface[1][1]);
        }
        return model;
    }

    private static DrawnModel rates(Dice dice, BiFunction<Double, Double, Spec> model, String... keys) {
        double level = dice.between(0.01, 0.06);
        double vol = dice.chance(EDGE) ? dice.spanning(0.0005, 0.002) : dice.between(0.005, 0.014);
        Spec spec = model.apply(level, vol);
        return new DrawnModel(
                spec,
                0,
                level,
                vol / level,
                Stream.of(keys).filter(spec::isNumber).toList());
    }
}
