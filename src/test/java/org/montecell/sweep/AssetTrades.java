package org.montecell.sweep;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Draws each type of equity and FX product, with strikes, barriers and dates often right beside the spot and today. */
final class AssetTrades {
    static final Map<String, Function<AssetTrades, Trade>> ON_ONE_ASSET = new TreeMap<>(Map.of(
            "european",
            draw -> draw.plain(draw.option("european")),
            "digital",
            draw -> Trade.of(draw.option("digital"), 0.5, draw.expiry),
            "asian",
            AssetTrades::asian,
            "barrier",
            AssetTrades::barrier,
            "lookback",
            AssetTrades::lookback,
            "bermudan",
            draw -> draw.dated(draw.deep("bermudan"), "exercises", draw.dates(2, 12)),
            "american",
            draw -> draw.plain(draw.deep("american")),
            "formula",
            AssetTrades::formula));

    static final Map<String, Function<AssetTrades, Trade>> ON_SEVERAL = new TreeMap<>(Map.of(
            "basket", draw -> draw.plain(draw.option("basket")),
            "spread",
                    draw -> draw.plain(draw.option("spread")
                            .with("strike", draw.dice.chance(0.6) ? 0 : draw.dice.between(-10, 10))),
            "quanto", draw -> draw.plain(draw.option("quanto").with("weights", new double[] {1, 0.01})),
            "best_of", draw -> draw.ranked("best_of"),
            "worst_of", draw -> draw.ranked("worst_of"),
            "formula", AssetTrades::formulaOnSeveral));

    private final Dice dice;
    private final DrawnModel market;
    private final double spot;
    private final double expiry;
    private final double deviation;

    AssetTrades(Dice dice, DrawnModel market) {
        this.dice = dice;
        this.market = market;
        spot = market.level();
        double usual = dice.chance(DrawnModels.EDGE) ? dice.spanning(0.004, 0.05) : dice.between(0.2, 2.5);
        expiry = market.model().keys().get("vol") instanceof double[][] pillars && dice.chance(0.3)
                ? pillars[1][0] + dice.among(0.0, 0.0078125, 0.03125)
                : usual;
        deviation = market.deviation(expiry);
    }

    /** The price so many standard deviations from the spot. */
    private double level(double deviations) {
        return new BigDecimal(spot * StrictMath.exp(deviations * deviation / spot))
                .round(new MathContext(8))
                .doubleValue();
    }

    private Spec option(String type) {
        double distance =
                dice.chance(DrawnModels.EDGE) ? dice.among(0.0, 0.0, 0.001, -2.5, 2.5) : dice.between(-1.2, 1.2);
        return Spec.of(type, "option", dice.among("call", "put"), "strike", level(distance), "expiry", expiry);
    }

    /** Often as far in the money as the exercise boundary is. */
    private Spec deep(String type) {
        Spec option = option(type);
        return dice.chance(0.4)
                ? option.with("strike", level((option.is("option", "put") ? 1 : -1) * dice.between(0.6, 1.6)))
                : option;
    }

    private Trade plain(Spec product) {
        return Trade.of(product, 0.4 * deviation, expiry);
    }

    /** Even dates up to the expiry. At the edge, the first is very soon. */
    private double[] dates(int fewest, int most) {
        int count = dice.from(fewest, most);
        double[] dates = IntStream.rangeClosed(1, count)
                .mapToDouble(k -> k == count ? expiry : Dice.rounded(expiry * k / count))
                .toArray();
        dates[0] = dice.chance(DrawnModels.EDGE) ? Dice.rounded(dates[0] / dice.among(10, 100)) : dates[0];
        return dates;
    }

    private Trade dated(Spec product, String key, double[] dates) {
        return plain(product.with(key, dates)).startingAt(dates[0]);
    }

    private static double[] fromToday(double[] dates) {
        return DoubleStream.concat(DoubleStream.of(0), Arrays.stream(dates)).toArray();
    }

    private Trade asian() {
        Spec asian = option("asian");
        if (dice.chance(0.3)) {
            // With one fixing to come, it is half a European.
            Spec european = asian.as("european").with("strike", 2 * asian.number("strike") - spot);
            return plain(asian.with("fixings", new double[] {0, expiry})).equalTo(new Trade.Leg(0.5, european));
        }
        boolean positive = !Set.of("bachelier", "displaced", "cev", "sde")
                .contains(market.model().type());
        asian = asian.with("average", positive && dice.chance(0.5) ? "geometric" : "arithmetic");
        Trade trade = dated(dice.chance(0.2) ? asian.with("strike", "floating") : asian, "fixings", dates(2, 12));
        return dice.chance(0.7)
                ? trade
                : plain(trade.product()
                                .with("fixings", fromToday(trade.product().list("fixings"))))
                        .startingAt(trade.firstDate())
                        .equalTo(new Trade.Leg(1, trade.product().with("past_fixings", new double[] {spot})));
    }

    private boolean watchesContinuously() {
        return !Set.of("variance_gamma", "nig").contains(market.model().type())
                && dice.chance(market.model().type().equals("black_scholes") ? 0.6 : 0.3);
    }

    private Trade barrier() {
        int side = dice.among(1, -1);
        double distance = dice.chance(0.3) ? dice.among(0.0, 1e-5, 0.01, 0.1, -0.02) : dice.between(0.2, 2);
        boolean out = dice.chance(0.7);
        double rebate = dice.chance(0.25) ? Dice.rounded(deviation / 5) : 0;
        Spec european = option("european");
        Spec barrier = european.as("barrier")
                .with(
                        "barrier",
                        level(side * distance),
                        "knock",
                        (side > 0 ? "up_" : "down_") + (out ? "out" : "in"),
                        "rebate",
                        rebate);
        if (!watchesContinuously()) {
            return dated(barrier, "monitoring", dates(2, 12));
        }
        Trade trade = plain(barrier.with("monitoring", "continuous"));
        if (side * (barrier.number("barrier") - spot) > 0) {
            return trade.bumpedOnly(distance < 0.8 ? -side : 0);
        }
        return trade.equalTo(out ? new Trade.Leg(rebate, Spec.of("bond", "maturity", 0)) : new Trade.Leg(1, european));
    }

    private Trade lookback() {
        Spec lookback = option("lookback");
        boolean floating = dice.chance(0.5);
        int side = floating == lookback.is("option", "put") ? 1 : -1;
        lookback = floating ? lookback.without("strike") : lookback;
        Spec seasoned = lookback.with("past_extreme", dice.chance(0.5) ? spot : level(side * dice.between(0, 1)));
        if (!watchesContinuously()) {
            return dated(dice.chance(0.5) ? lookback : seasoned, "monitoring", dates(2, 12));
        }
        Trade trade = plain((dice.chance(0.3) ? lookback : seasoned).with("monitoring", "continuous"))
                .bumpedOnly(-side);
        return trade.product().has("past_extreme")
                ? trade
                : trade.equalTo(new Trade.Leg(1, trade.product().with("past_extreme", spot)));
    }

    private Trade formula() {
        Spec formula = Spec.of("formula", "expiry", expiry);
        Spec call = option("european").with("option", "call");
        String strike = BigDecimal.valueOf(call.number("strike")).toPlainString();
        double width = Dice.rounded(deviation * dice.among(1e-5, 1e-3, 0.1));
        return switch (dice.from(0, 4)) {
            case 0 ->
                plain(formula.with("payoff", "MAX(LAST(S)-S0,0)")).equalTo(new Trade.Leg(1, call.with("strike", spot)));
            case 1 ->
                Trade.of(formula.with("payoff", "CLAMP((S-" + strike + ")/" + width + "+0.5,0,1)"), 0.5, expiry)
                        .equalTo(
                                width < 0.01 * deviation
                                        ? new Trade.Leg[] {new Trade.Leg(1, call.as("digital"))}
                                        : new Trade.Leg[] {
                                            new Trade.Leg(1 / width, call.shifted("strike", -1, -width / 2)),
                                            new Trade.Leg(-1 / width, call.shifted("strike", -1, width / 2))
                                        });
            case 2 ->
                plain(formula.with("payoff", "IF(S>" + strike + ",S-" + strike + "+" + width + ",0)"))
                        .equalTo(new Trade.Leg(1, call), new Trade.Leg(width, call.as("digital")));
            case 3 ->
                written(
                        formula.with("fixings", dates(2, 4)),
                        "LET(hit,S>=S0,PAY(ONCE(hit)*1.08)+IF(OR(hit),0,LAST(S)/S0))",
                        deviation / spot / 2 + 0.04);
            default ->
                written(
                        formula.with("fixings", dates(2, 6)),
                        "SUM(CLAMP(S-PREVIOUS(S,S0),0,0.03*S0))",
                        0.4 * deviation);
        };
    }

    /** A route sees today's spot as a number. */
    private Trade written(Spec formula, String payoff, double size) {
        return Trade.of(formula.with("payoff", payoff), size, expiry)
                .startingAt(formula.list("fixings")[0])
                .equalTo(new Trade.Leg(
                        1,
                        formula.with(
                                "payoff",
                                payoff.replace("S0", BigDecimal.valueOf(spot).toPlainString()))));
    }

    private Trade ranked(String type) {
        return dice.chance(0.6) ? dated(deep(type), "exercises", dates(2, 6)) : plain(option(type));
    }

    private Trade formulaOnSeveral() {
        Spec formula = Spec.of("formula", "expiry", expiry, "fixings", dates(2, 4));
        Trade exchange = plain(formula.with("payoff", "MAX(LAST(S1-S2),0)")).startingAt(formula.list("fixings")[0]);
        String steep = dice.among("(LAST(S1)>100)*(LAST(S2)>100)+0*MIN(S1)", "CLAMP(10000*(LAST(S1)-AVERAGE(S2)),0,1)");
        return market.assets() == 2 && dice.chance(0.4)
                ? exchange.equalTo(new Trade.Leg(1, Spec.of("spread", "option", "call", "strike", 0, "expiry", expiry)))
                : written(formula, steep, 0.5);
    }
}
