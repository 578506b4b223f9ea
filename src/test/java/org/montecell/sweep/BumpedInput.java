package org.montecell.sweep;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.montecell.math.linear.Matrices;

/**
 * What a Greek is a derivative in, as the manual defines it, and written without the engine's own bumps.
 *
 * @param unit a change that moves the price by about its own size
 * @param reach a change over which the price is smooth, which is no more than that
 * @param shifted the model with that input moved; null for time
 * @param side 1 or -1 if it may move only one way, and else 0
 */
record BumpedInput(double unit, double reach, BiFunction<Spec, Double, Spec> shifted, int side) {
    private static final Pattern NAME = Pattern.compile("(.*?)(_pillar)?(?:_(\\d+))?(?:_(\\d+))?");

    BumpedInput(double unit, BiFunction<Spec, Double, Spec> shifted, int side) {
        this(unit, unit, shifted, side);
    }

    private BumpedInput within(double most) {
        return new BumpedInput(unit, Math.min(reach, most), shifted, side);
    }

    /** None for the value, one for a first derivative, and two for a second. */
    static List<BumpedInput> of(String greek, Case drawn) {
        Matcher name = NAME.matcher(greek);
        assertThat(name.matches()).isTrue();
        int item = name.group(3) == null ? -1 : Integer.parseInt(name.group(3)) - 1;
        int other = name.group(4) == null ? item : Integer.parseInt(name.group(4)) - 1;
        DrawnModel market = drawn.market();
        Spec model = market.model();
        double expiry = drawn.trade().expiry();
        double rateUnit = market.assets() == 0 ? market.deviation(expiry) : market.vol() / Math.sqrt(expiry);
        // Early exercise of an option on an asset comes and goes with the sign of a rate.
        boolean exercises = drawn.trade().product().has("exercises")
                || drawn.trade().product().type().equals("american");
        double rateReach = exercises ? Math.max(0.002, Math.min(0.04, 4 * smallestRate(model))) : rateUnit;
        BumpedInput spot = spot(drawn, item);
        return switch (name.group(1)) {
            case "value" -> List.of();
            case "delta" -> List.of(spot);
            case "gamma" -> List.of(spot, other == item ? spot : spot(drawn, other));
            case "vega" -> List.of(vol(market, item));
            case "rho" ->
                List.of(
                        model.has("r0")
                                ? new BumpedInput(
                                        rateUnit,
                                        (spec, h) -> spec.shifted("r0", -1, h).shifted("mean", -1, h),
                                        0)
                                : key(model.has("forward") ? "forward" : "rate", item, rateUnit)
                                        .within(rateReach));
            case "dividend_rho" -> List.of(key("dividend", item, rateUnit).within(rateReach));
            case "theta" ->
                List.of(new BumpedInput(2 * expiry, null, 1)
                        .within(Math.min(drawn.trade().firstDate(), 8 * sincePillar(model, expiry))));
            case "correlation" -> List.of(correlation(model, item, other));
            default ->
                List.of(key(greek, -1, greek.equals("shift") ? market.level() / 2 : Math.abs(model.number(greek))));
        };
    }

    private static double smallestRate(Spec model) {
        return model.keys().get("rate") instanceof double[][] table
                ? Arrays.stream(table)
                        .mapToDouble(pillar -> Math.abs(pillar[1]))
                        .min()
                        .orElseThrow()
                : 1;
    }

    /** The time from the latest pillar of any curve to a date after it. */
    private static double sincePillar(Spec model, double date) {
        return Stream.of("vol", "rate", "dividend")
                .flatMap(key ->
                        model.keys().get(key) instanceof double[][] table ? Arrays.stream(table) : Stream.empty())
                .mapToDouble(pillar -> date - pillar[0])
                .filter(gap -> gap > 0)
                .min()
                .orElse(date);
    }

    private static BumpedInput key(String key, int item, double unit) {
        return new BumpedInput(unit, (spec, h) -> spec.shifted(key, item, h), 0);
    }

    private static BumpedInput spot(Case drawn, int item) {
        String key = Stream.of("spot", "initial", "r0", "forward")
                .filter(drawn.market().model()::has)
                .findFirst()
                .orElse("");
        return new BumpedInput(
                        drawn.market().deviation(drawn.trade().expiry()),
                        (spec, h) -> spec.shifted(key, item, h),
                        drawn.trade().spotSide())
                .within(drawn.market().deviation(smoothingTime(drawn)));
    }

    /** A path of jumps alone spreads in proportion to the time at first, and not to its root. */
    private static double smoothingTime(Case drawn) {
        double soon = 4 * drawn.trade().firstDate();
        if (Set.of("nig", "variance_gamma").contains(drawn.market().model().type())
                && soon < drawn.trade().expiry() / 4) {
            return soon * Math.min(1, 4 * soon);
        }
        return drawn.trade().product().has("monitoring") ? soon : drawn.trade().expiry();
    }

    private static BumpedInput vol(DrawnModel market, int item) {
        Spec model = market.model();
        return switch (model.type()) {
            case "heston" ->
                new BumpedInput(
                        market.vol(),
                        (spec, h) -> spec.with(
                                "v0",
                                square(Math.sqrt(spec.number("v0")) + h),
                                "theta",
                                square(Math.sqrt(spec.number("theta")) + h)),
                        0);
            case "nig" ->
                new BumpedInput(
                        market.vol(),
                        (spec, h) -> {
                            double perDelta = square(spec.number("alpha"))
                                    / StrictMath.pow(square(spec.number("alpha")) - square(spec.number("beta")), 1.5);
                            return spec.with(
                                    "delta", square(Math.sqrt(spec.number("delta") * perDelta) + h) / perDelta);
                        },
                        0);
            case "local_vol" -> key("surface", -1, market.vol());
            default ->
                key(
                        "vol",
                        item,
                        model.isNumber("vol")
                                ? model.number("vol")
                                : model.keys().get("vol") instanceof double[] vols
                                        ? Arrays.stream(vols).min().orElseThrow()
                                        : market.vol());
        };
    }

    private static BumpedInput correlation(Spec model, int row, int column) {
        double[][] matrix = (double[][]) model.keys().get("correlation");
        double room = Math.min(1 - matrix[0][1], 1 + (matrix.length - 1) * matrix[0][1]);
        return new BumpedInput(
                Math.min(1, 2 * room),
                (spec, h) -> {
                    double[][] moved = Matrices.copy(matrix);
                    moved[row][column] += h;
                    moved[column][row] += h;
                    return spec.with("correlation", moved);
                },
                0);
    }

    private static double square(double x) {
        return x * x;
    }
}
